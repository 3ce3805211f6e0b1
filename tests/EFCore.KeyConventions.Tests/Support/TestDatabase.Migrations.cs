namespace EFCore.KeyConventions.Tests;

/// <summary>Short ways through the database's <see cref="Tests.Project"/>, for tests that think in contexts.</summary>
public sealed partial class TestDatabase
{
    // The contexts that have a migration, in the order of those.
    private readonly List<DbContext> _versions = [];
    private int _appliedVersions;

    public Project Project => field ??= new Project(this);

    /// <summary>
    /// Migrates to a context's model. A new context gets a migration, in place of any that are not applied. For an
    /// earlier one the later migrations are rolled back.
    /// </summary>
    public TContext MigrateTo<TContext>(TContext context, Way way = Way.Migrate)
        where TContext : DbContext
    {
        if (!_versions.Contains(context))
        {
            AddMigration(context);
        }

        var count = _versions.IndexOf(context) + 1;
        Project.Apply(way, count == _versions.Count ? null : NameOf(count));
        _appliedVersions = count;
        return context;
    }

    /// <summary>Adds a context's migration without applying it, and gives its name.</summary>
    public string AddMigration(DbContext context)
    {
        while (_versions.Count > _appliedVersions)
        {
            _versions.RemoveAt(_versions.Count - 1);
            Project.Remove();
        }

        var name = NameOf(_versions.Count + 1);
        Project.Use(context).Add(name);
        _versions.Add(context);
        return name;
    }

    /// <summary>Starts the history of a database whose tables the test has created itself.</summary>
    public TContext Baseline<TContext>(TContext context)
        where TContext : DbContext
    {
        Project.Paste(AddMigration(context), "return;");
        return MigrateTo(context);
    }

    private static string NameOf(int number) =>
        number switch
        {
            1 => "Legacy",
            2 => "Adopt",
            _ => $"Step{number}",
        };
}
