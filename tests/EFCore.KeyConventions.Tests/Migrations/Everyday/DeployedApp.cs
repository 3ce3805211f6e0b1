using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>A database at an app's first migration, on which next migrations are tried.</summary>
public sealed class DeployedApp(Engine engine, AppVersion first) : IDisposable
{
    private TestDatabase? _db;
    private string _schema;

    /// <summary>Migrates to a next version and back. Gives what went wrong, or null.</summary>
    /// <param name="next">The edited model.</param>
    /// <param name="keptUp">The classes and members that must have their values after the migration.</param>
    /// <param name="keptDown">Those that must still have them after the way back.</param>
    public Exception? TryUpAndDown(AppVersion next, List<int> keptUp, List<int> keptDown)
    {
        _db ??= Deploy();
        first.Fill(_db, keptUp);
        var (app, step) = (next.In(_db.Project), "Up");
        try
        {
            app.Add("Edit");

            // Migrate() also throws if any change is still pending.
            app.Apply();
            AssertSchema(SchemaOfNewDatabase(next));
            next.AssertHasValuesOf(keptUp, _db);

            step = "Down";
            app.Apply(target: "Legacy");
            AssertSchema(_schema);
            first.AssertHasValuesOf(keptDown, _db);
            app.Remove();
            return null;
        }
        catch (Exception error)
        {
            Dispose();
            return new InvalidOperationException($"{step} failed:\n{app.Files.GetValueOrDefault("Edit")}", error);
        }
    }

    public void Dispose()
    {
        _db?.Dispose();
        _db = null;
    }

    private TestDatabase Deploy()
    {
        var db = new TestDatabase(engine);
        first.In(db.Project).Add("Legacy");
        db.Project.Apply();
        _schema = db.Schema.ToString();
        return db;
    }

    private string SchemaOfNewDatabase(AppVersion version)
    {
        using var fresh = new TestDatabase(engine);
        fresh.Execute(version.CreateScript);
        return fresh.Schema.ToString();
    }

    private void AssertSchema(string expected)
    {
        var (wanted, found) = (Lines(expected), Lines(_db.Schema.ToString()));
        Assert.True(
            wanted.SequenceEqual(found),
            $"Missing: {string.Join("; ", wanted.Except(found))}\nLeft over: {string.Join("; ", found.Except(wanted))}"
        );
    }

    // On PostgreSQL an identity's sequence keeps its name while another has the usual one. EF never renames it.
    private static string[] Lines(string schema) =>
        Regex.Replace(schema, @"public\.\S+_seq\d*""?", "sequence").Split('\n');
}
