using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Conventions.Audit;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Conventions.Keys;

/// <summary>Tells a value that is made anew for each row from a default, though EF calls both generated.</summary>
internal static class GeneratedValue
{
    // Words before a bracket that make no new value: casts with their types, and what a session is asked.
    private static readonly WordSet RepeatingCalls = new(
        """
        cast convert binary bit bpchar char character decimal nchar numeric nvarchar varbinary varchar varying
        current_setting current_user session_context session_user suser_name suser_sname user user_name
        """
    );

    public static bool IsNewForEachRow(IConventionProperty property)
    {
        // A generated date or time is a fact about the row.
        var isTime = AuditTypes.IsTime(property.ClrType) || property.ClrType == typeof(DateOnly);
        if (property.ValueGenerated != ValueGenerated.OnAdd || property.IsForeignKey() || isTime)
        {
            return false;
        }

        if (property.GetValueGeneratorFactory() is not null)
        {
            return true;
        }

        return property.GetDefaultValueSql() is { } sql
            ? MakesNewValues(SqlLexer.WithBrackets.Read(sql))
            : property[RelationalAnnotationNames.DefaultValue] is null;
    }

    // Any other function may be the app's own generator.
    private static bool MakesNewValues(List<SqlToken> sql) =>
        sql.Exists(token => token.Is("next") || token.Is("nextval"))
        || sql.Zip(sql.Skip(1))
            .Any(pair =>
                pair.First.IsName
                && pair.Second.Is("(")
                && !RepeatingCalls.Contains(pair.First.Value.ToLowerInvariant())
            );
}
