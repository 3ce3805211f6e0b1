using System.Data.Common;
using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>An app with rows in its legacy database, whose migration "Adopt" is scaffolded and not yet applied.</summary>
public sealed class BloggingApp : IDisposable
{
    public BloggingApp(Engine engine, string extra = "", Action<StyleBuilder>? style = null)
    {
        Db = new TestDatabase(engine);
        Project = new Project(Db);
        Project.Plain(Blogging.Model).Add("Legacy");
        Project.Migrate();
        Db.Execute(Blogging.Rows + extra);
        Project.Styled(Blogging.Model, style).Add("Adopt");
    }

    public TestDatabase Db { get; }

    public Project Project { get; }

    public void Up(Way way = Way.Migrate) => Project.Apply(Db, way, "Legacy", "Adopt");

    public void Down(Way way = Way.Migrate) => Project.Apply(Db, way, "Adopt", "Legacy");

    /// <summary>Asserts that the migration stops with the schema as it was, and gives its message.</summary>
    public string Stop(Way way = Way.Migrate)
    {
        var schema = Db.Schema.ToString();
        var message = Assert.IsAssignableFrom<DbException>(Record.Exception(() => Up(way))?.GetBaseException()).Message;
        Assert.Contains("Nothing was changed", message);
        Assert.Equal(schema, Db.Schema.ToString());
        return message;
    }

    public ConventionReport Check()
    {
        using var context = Project.Open();
        return context.CheckDatabase();
    }

    /// <summary>Pastes the four parts of the report's code where their comments say.</summary>
    public string Mend(string migration = "Adopt")
    {
        var code = Check().ToMigrationCode();
        var parts = Regex.Split(code, "^// At the (?:start|end) of (?:Up|Down):\n", RegexOptions.Multiline);
        Project.Paste(migration, parts[1], parts[2]);
        Project.Paste(migration, parts[3], parts[4], "Down");
        return code;
    }

    public void Dispose() => Db.Dispose();
}
