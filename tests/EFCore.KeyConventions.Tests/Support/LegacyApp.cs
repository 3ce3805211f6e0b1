using System.Data.Common;

namespace EFCore.KeyConventions.Tests;

/// <summary>An app with rows in its legacy database, whose migration "Adopt" is scaffolded and not yet applied.</summary>
public class LegacyApp : IDisposable
{
    private readonly Engine _engine;

    /// <param name="engine">The server.</param>
    /// <param name="model">The app's model.</param>
    /// <param name="sql">Its rows, and whatever the model does not know.</param>
    /// <param name="style">What "Adopt" adopts.</param>
    public LegacyApp(Engine engine, Action<ModelBuilder> model, string sql = "", Action<StyleBuilder>? style = null)
    {
        (_engine, Model, Db) = (engine, model, new TestDatabase(engine));
        (Plain, Styled) = (Db.Plain(model), Db.Styled(model, style));
        Project.Plain(model).Add("Legacy");
        Project.Apply();
        if (sql != "")
        {
            Db.Execute(sql);
        }

        Project.Styled(model, style).Add("Adopt");
    }

    public Action<ModelBuilder> Model { get; }

    public TestDatabase Db { get; }

    public Project Project => Db.Project;

    /// <summary>The old code.</summary>
    public TestContext Plain { get; }

    /// <summary>The new code, without its migrations.</summary>
    public TestContext Styled { get; }

    public void Up(Way way = Way.Migrate) => Project.Apply(way, "Adopt");

    public void Down(Way way = Way.Migrate) => Project.Apply(way, "Legacy");

    /// <summary>Asserts that the migration stops with everything as it was, and gives its message.</summary>
    public string Stop(Way way = Way.Migrate)
    {
        var (schema, values) = (Db.Schema.ToString(), Db.Values(Plain));
        var message = Assert.IsAssignableFrom<DbException>(Record.Exception(() => Up(way))?.GetBaseException()).Message;

        Assert.Contains("Nothing was changed", message);
        Assert.Equal(schema, Db.Schema.ToString());
        Assert.Equal(values, Db.Values(Plain));
        Assert.Equal(["Legacy"], Project.Applied);
        return message;
    }

    public ConventionReport Check() => Project.Check();

    public ConventionFinding[] Findings(string rule) => [.. Check().Findings.Where(finding => finding.Rule == rule)];

    /// <summary>Asserts that one object would break, and gives the text that is offered for it.</summary>
    public string OfferedText() =>
        Assert.Single(Findings(ConventionRule.DatabaseDependent)).Remedy.Split("new names:\n")[1];

    /// <summary>Pastes the report's code into a migration, and gives it.</summary>
    public string Mend(string migration = "Adopt")
    {
        var lines = Check().ToMigrationCode();
        Project.PasteMend(migration, lines);
        return lines;
    }

    public void AssertEqualsNewDatabase()
    {
        using var fresh = new TestDatabase(_engine);
        fresh.Execute(Styled.Database.GenerateCreateScript());
        Assert.Equal(fresh.Schema.ToString(), Db.Schema.ToString());
    }

    public void Dispose()
    {
        Plain.Dispose();
        Styled.Dispose();
        Db.Dispose();
        GC.SuppressFinalize(this);
    }
}

/// <summary>Blogs, posts and tags as classes, with an implicit join table.</summary>
public sealed class BloggingApp(Engine engine, string extra = "", Action<StyleBuilder>? style = null)
    : LegacyApp(engine, Blogging.Model, Blogging.Rows + extra, style);

/// <summary>Blogs, posts and tags with numbers in them, and a join table that has an <c>Id</c>.</summary>
public sealed class LegacyBlog(
    Engine engine,
    string extra = "",
    Action<ModelBuilder>? more = null,
    Action<StyleBuilder>? style = null
) : LegacyApp(engine, Build + more, Rows + extra, style)
{
    private const string Rows = """
        INSERT INTO "Blogs" ("Rank") VALUES (5); INSERT INTO "Tags" ("Rank") VALUES (6);
        INSERT INTO "Posts" ("BlogId", "ViewCount") VALUES (1, 7); INSERT INTO "PostsTags" ("PostsId", "TagsId") VALUES (1, 1);
        """;

    private static readonly Action<ModelBuilder> Build = model =>
    {
        _ = (model.Bag("Blogs", "Rank"), model.Bag("Tags", "Rank"), model.Link("Posts", "Tags"));
        model.Bag("Posts", "ViewCount").References("Blogs", "BlogId");
    };
}
