using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tests;

/// <summary>How a migration gets to the database.</summary>
public enum Way
{
    Migrate,
    Script,
    IdempotentScript,
}

public static class Ways
{
    /// <summary>Takes the database from one migration to another.</summary>
    public static void Apply(this Project app, TestDatabase db, Way way, string from, string to)
    {
        if (way == Way.Migrate)
        {
            app.Migrate(to);
            return;
        }

        // SQLite has no idempotent scripts.
        db.RunScript(app.Script(from, to, way == Way.IdempotentScript && db.Engine != Engine.Sqlite));
    }

    /// <summary>Runs a script as it is. DELIMITER is a command of the mariadb client, which a driver does not need.</summary>
    public static void RunScript(this TestDatabase db, string script)
    {
        using var connection = db.Open(db.ConnectionString + ";Pooling=false");
        using var command = connection.CreateCommand();
        command.CommandText = Regex
            .Replace(script, "^DELIMITER.*$", "", RegexOptions.Multiline)
            .Replace("END //", "END;");
        command.ExecuteNonQuery();
    }
}
