using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Audit;
using EFCore.KeyConventions.Conventions.Drafting;

namespace EFCore.KeyConventions.Checking;

/// <summary>The rules about audit columns.</summary>
internal sealed class AuditRules(CheckedModel model)
{
    private readonly AuditStyle _style = model.Draft.Style.Audit;
    private readonly LookAlikeFinder _lookAlikes = new(model.Draft.Style.Audit);
    private readonly AuditTimeMapping _times = new(model.Build.Provider, model.Draft.Style.Audit);
    private LookAlikeAdvice? _advice;

    public void Check(DraftTable table)
    {
        if (!model.AuditedTables.TryGetValue(table, out var entity))
        {
            return;
        }

        var slots = SlotsOf(table, entity).ToList();
        foreach (var (column, slot) in slots)
        {
            if (slot.Property is null)
            {
                ReportMissing(table, slot);
            }
            else if (!AuditAnnotations.IsAdded(slot.Property))
            {
                CheckZone(table, column, slot.Property);
                CheckUpdates(table, column, slot.Property);
            }
        }

        foreach (var lookAlike in _lookAlikes.In(entity.Root, DeclaredIn(slots)))
        {
            ReportLookAlike(table, lookAlike);
        }
    }

    private IEnumerable<(AuditColumn Column, AuditSlot Slot)> SlotsOf(DraftTable table, AuditedEntity entity) =>
        AuditStyle
            .Columns.Where(column => _style.NameOf(column) is not null)
            .Select(column => (column, new AuditSlot(model.Draft, entity with { Tables = [table] }, column)));

    private static Dictionary<AuditColumn, IConventionProperty> DeclaredIn(
        IEnumerable<(AuditColumn Column, AuditSlot Slot)> slots
    ) =>
        slots
            .Where(pair => pair.Slot.Property is { } property && !AuditAnnotations.IsAdded(property))
            .ToDictionary(pair => pair.Column, pair => pair.Slot.Property!);

    private LookAlikeAdvice AdviceForModel()
    {
        var entities = model
            .AuditedTables.Select(pair => (pair.Value.Root, Declared: DeclaredIn(SlotsOf(pair.Key, pair.Value))))
            .DistinctBy(entity => entity.Root)
            .ToList();
        return new LookAlikeAdvice(
            _style,
            entities.SelectMany(entity => _lookAlikes.In(entity.Root, entity.Declared)),
            entities.SelectMany(entity => entity.Declared.Keys).ToHashSet()
        );
    }

    private void ReportMissing(DraftTable table, AuditSlot slot)
    {
        var cause = $"The table '{CheckedModel.NameOf(table)}' has no audit column '{slot.ColumnName}'.";
        if (slot.Obstacle?.After("No convention can add it, because") is { } obstacle)
        {
            model.Report(ConventionRule.AuditColumns, table, slot.ColumnName, cause, obstacle);
            return;
        }

        model.Report(
            ConventionRule.AuditColumns,
            table,
            slot.ColumnName,
            cause,
            CheckedModel.TurnOn(Convention.AuditColumns)
        );
    }

    private void ReportLookAlike(DraftTable table, LookAlike lookAlike)
    {
        _advice ??= AdviceForModel();
        var name = CheckedModel.ColumnsOf(table, [lookAlike.Property]);
        model.Report(
            ConventionRule.AuditLookAlike,
            table,
            name,
            $"The column '{CheckedModel.NameOf(table)}.{name}' looks like the audit column {lookAlike.Column}, but "
                + "the options do not fill it.",
            _advice.OtherNameFor(lookAlike) is { } other
                ? $"An audit column has one name in all entities, so rename the property to {other}."
                : $"Use {_advice.Call}."
        );
    }

    private void CheckUpdates(DraftTable table, AuditColumn column, IConventionProperty property)
    {
        if (StaleColumn.Explain(property, column, model.Build.Provider.Database) is { } stale)
        {
            var name = CheckedModel.ColumnsOf(table, [property]);
            model.Report(ConventionRule.AuditNotUpdated, table, name, stale.Cause, stale.Remedy);
        }
    }

    // An offset says what its time means. A bare time does not.
    private void CheckZone(DraftTable table, AuditColumn column, IConventionProperty property)
    {
        var isBareTime = AuditTypes.IsTime(column) && AuditTypes.WithoutNullable(property.ClrType) == typeof(DateTime);
        if (!isBareTime || _style.LocalTimes || AuditSlot.IsWrittenByDatabase(property) || !_times.MayBeLocal(property))
        {
            return;
        }

        var name = CheckedModel.ColumnsOf(table, [property]);
        model.Report(
            ConventionRule.AuditLocalTime,
            table,
            name,
            $"Convention.AuditColumns takes over '{CheckedModel.NameOf(table)}.{name}', and writes and reads it as "
                + "UTC.",
            "If it holds local times, use Audit(audit => audit.LocalTimes()). If not, disable this rule."
        );
    }
}
