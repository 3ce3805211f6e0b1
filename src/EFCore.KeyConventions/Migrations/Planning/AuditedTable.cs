using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Audit;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>A table's audit columns that a trigger can write.</summary>
internal sealed class AuditedTable(ITable table)
{
    public ITable Table => table;

    public IColumn? Created { get; } = Find(table, AuditColumn.Created);

    public IColumn? CreatedBy { get; } = Find(table, AuditColumn.CreatedBy);

    public IColumn? Updated { get; } = Find(table, AuditColumn.Updated);

    public IColumn? UpdatedBy { get; } = Find(table, AuditColumn.UpdatedBy);

    public bool HasColumns => (Created ?? CreatedBy ?? Updated ?? UpdatedBy) is not null;

    public IColumn[] Times => [.. new[] { Created, Updated }.OfType<IColumn>()];

    public IColumn[] Users => [.. new[] { CreatedBy, UpdatedBy }.OfType<IColumn>()];

    public IColumn[] OnUpdate => [.. new[] { Updated, UpdatedBy }.OfType<IColumn>()];

    /// <summary>The tables of a model that have audit triggers.</summary>
    public static List<AuditedTable> AllIn(IRelationalModel? model) =>
        model is null || !AuditAnnotations.HasTriggers(model.Model)
            ? []
            :
            [
                .. model
                    .Tables.Where(table => !table.IsExcludedFromMigrations)
                    .Select(table => new AuditedTable(table))
                    .Where(table => table.HasColumns),
            ];

    private static IColumn? Find(ITable table, AuditColumn audit) =>
        table.Columns.FirstOrDefault(column =>
            AuditAnnotations.ColumnOf(column) == audit && CanBeWritten(column, audit)
        );

    // A value that the app converts to a number or to text has a format that only the app knows. An Instant is left
    // out because it always was: a trigger for it would give those apps a migration.
    private static bool CanBeWritten(IColumn column, AuditColumn audit) =>
        AuditAnnotations.FormOf(column) switch
        {
            AuditForm.UserId => true,
            AuditForm.Instant => false,
            _ => AuditTypes.IsTime(audit)
                ? AuditTypes.IsTime(column.ProviderClrType)
                : column.ProviderClrType == typeof(string),
        };
}
