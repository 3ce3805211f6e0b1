using System.Text;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Writes the creation of a view, trigger or routine under the settings that the server keeps with it.</summary>
internal sealed class MySqlMendWriter(MySqlFamilyDialect dialect)
{
    /// <summary>The settings that a mend may change. Each is kept meanwhile in a variable of its name.</summary>
    public static string[] Settings { get; } = ["sql_mode", "collation_connection", "character_set_client"];

    /// <summary>The creation is a command by itself, or MySQL would store a trigger with the semicolon after it.</summary>
    public string[] Commands(MendStatement statement) =>
        statement.Mode is null ? [statement.Sql] : [Set(statement), TextOf(statement), Restore(statement)];

    /// <summary>A client would cut a routine at its first semicolon.</summary>
    public string InScript(MendStatement statement, SqlTarget target)
    {
        var (kind, name, _) = MySqlMends.Read(statement.Sql);
        if (dialect.CanPrepare(kind))
        {
            var text = $"SET {MySqlStatements.Step} = {dialect.Provider.Literal(TextOf(statement))};";
            return string.Join('\n', text, Set(statement), MySqlStatements.RunStep, Restore(statement));
        }

        if (target.IsIdempotent)
        {
            throw new InvalidOperationException(
                $"A migration mends the {kind} {name}, which MySQL cannot do inside the procedures of an idempotent script. "
                    + "Script that migration without --idempotent, and begin idempotent scripts after it."
            );
        }

        return $"{Set(statement)}\nDELIMITER ;;;\n{TextOf(statement)}\n;;;\nDELIMITER ;\n{Restore(statement)}";
    }

    private static string TextOf(MendStatement statement) => statement.Sql.TrimEnd().TrimEnd(';');

    private string Set(MendStatement statement) =>
        $"SET {string.Join(",\n    ", ValuesOf(statement).Select(pair => $"@`{pair.Name}` = @@{pair.Name}, {pair.Name} = {dialect.Provider.Literal(pair.Value!)}"))};";

    private static string Restore(MendStatement statement) =>
        $"SET {string.Join(", ", ValuesOf(statement).Select(pair => $"{pair.Name} = @`{pair.Name}`"))};";

    // A character set is given only where it reads the text's bytes as the connection's does.
    private static IEnumerable<(string Name, string? Value)> ValuesOf(MendStatement statement)
    {
        var characterSet = statement.Collation?.Split('_')[0];
        var readsAlike =
            (characterSet == "utf8mb4" || Ascii.IsValid(statement.Sql))
            && characterSet is not ("ucs2" or "utf16" or "utf16le" or "utf32");
        string?[] values = [statement.Mode, statement.Collation, readsAlike ? characterSet : null];
        return Settings.Zip(values).Where(pair => pair.Second is not null);
    }
}
