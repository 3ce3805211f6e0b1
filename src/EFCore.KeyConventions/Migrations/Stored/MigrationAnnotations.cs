using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Stored;

/// <summary>
/// The annotations by which a migration says what no operation of EF's does. They are a stored format, which
/// docs/architecture.md lists.
/// </summary>
internal static class MigrationAnnotations
{
    public const string Prefix = "KeyConventions:";

    // On an AlterDatabase, which does nothing without the library.
    public const string Check = Prefix + "Check";
    public const string LockTimeout = Prefix + "LockTimeout";
    public const string OneTableAtATime = Prefix + "OneTableAtATime";
    public const string Accept = Prefix + "Accept";
    public const string CreateOldView = Prefix + "CreateOldView";
    public const string DropOldView = Prefix + "DropOldView";
    public const string OldColumn = Prefix + "OldColumn:";
    public const string CreateAuditTriggers = Prefix + "CreateAuditTriggers";
    public const string DropAuditTriggers = Prefix + "DropAuditTriggers";
    public const string RestoreIndex = Prefix + "RestoreIndex";

    // On the rename or drop of a key or index, beside the annotation for its kind.
    public const string Filtered = Prefix + "Filtered";
    public const string References = Prefix + "References";
    public const string Twins = Prefix + "Twins";

    // On the operations that change a join table's key.
    public const string UniquePair = Prefix + "UniquePair";
    public const string RemovesKey = Prefix + "RemovesKey";
    public const string DropsColumns = Prefix + "DropsColumns";
    public const string AddsKey = Prefix + "AddsKey";
    public const string UntilKey = Prefix + "UntilKey";
    public const string Known = Prefix + "Known";
    public const string Warning = Prefix + "Warning";

    // On plain SQL, and on a computed column that is dropped and added.
    public const string Table = Prefix + "Table";
    public const string StandsFor = Prefix + "StandsFor";
    public const string Replaces = Prefix + "Replaces";

    // On the statements that mend a view or routine.
    public const string AfterCheck = Prefix + "AfterCheck";
    public const string FiredBy = Prefix + "FiredBy";
    public const string SqlMode = Prefix + "SqlMode";
    public const string Collation = Prefix + "Collation";

    /// <summary>The value of <see cref="Check"/>.</summary>
    public const int Version = 1;

    /// <summary>Adds an annotation, unless the value is null.</summary>
    public static T With<T>(this T operation, string annotation, object? value)
        where T : MigrationOperation
    {
        if (value is not null)
        {
            operation[annotation] = value is TableName table ? table.ToAnnotation() : value;
        }

        return operation;
    }

    /// <summary>An operation that is nothing but its annotations.</summary>
    public static AlterDatabaseOperation Standalone(string annotation, object value) =>
        new AlterDatabaseOperation().With(annotation, value);

    public static bool HasOurAnnotations(this MigrationOperation operation) =>
        operation.GetAnnotations().Any(annotation => annotation.Name.StartsWith(Prefix, StringComparison.Ordinal));

    /// <summary>An annotation's value. People edit migrations, so one of another type is an error that says so.</summary>
    public static T? Read<T>(this MigrationOperation operation, string annotation)
        where T : class =>
        operation[annotation] switch
        {
            null => null,
            T value => value,
            _ => throw Malformed(annotation, typeof(T).Name),
        };

    public static TableName? ReadTable(this MigrationOperation operation, string annotation) =>
        operation[annotation] switch
        {
            null => null,
            string name => new TableName(null, name),
            string[] and [var schema, var name] => new TableName(schema, name),
            _ => throw Malformed(annotation, "name, or a schema and a name"),
        };

    public static InvalidOperationException Malformed(string annotation, string expected) =>
        new(
            $"The migration's annotation '{annotation}' must be a {expected}. Nothing was changed. Put it back as it was "
                + "scaffolded, or add the migration again."
        );
}
