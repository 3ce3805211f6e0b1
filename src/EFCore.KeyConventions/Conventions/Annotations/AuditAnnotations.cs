using EFCore.KeyConventions.Configuration;

namespace EFCore.KeyConventions.Conventions.Annotations;

/// <summary>
/// Marks the audit properties in a model. Compiled models and migration snapshots keep the marks too.
/// </summary>
internal static class AuditAnnotations
{
    private const string Column = "KeyConventions:Audit";
    private const string Declared = "KeyConventions:Declared";
    private const string Form = "KeyConventions:AuditForm";
    private const string TriggerVersion = "KeyConventions:AuditTriggerVersion";
    private const string Triggers = "KeyConventions:AuditTriggers";

    // The value is the column's default name, which is that of its enum member.
    public static void Mark(IConventionProperty property, AuditColumn column, AuditForm form)
    {
        property.SetAnnotation(Column, Style.Default.Audit.NameOf(column));
        if (form != AuditForm.Plain)
        {
            property.SetAnnotation(Form, form.ToString());
        }
    }

    public static AuditForm FormOf(IReadOnlyProperty property) =>
        property[Form] is string name ? Enum.Parse<AuditForm>(name) : AuditForm.Plain;

    public static AuditForm FormOf(IColumn column) => FormOf(column.PropertyMappings[0].Property);

    public static AuditColumn? ColumnOf(IReadOnlyProperty property) =>
        property[Column] switch
        {
            nameof(AuditColumn.Created) => AuditColumn.Created,
            nameof(AuditColumn.CreatedBy) => AuditColumn.CreatedBy,
            nameof(AuditColumn.Updated) => AuditColumn.Updated,
            nameof(AuditColumn.UpdatedBy) => AuditColumn.UpdatedBy,
            _ => null,
        };

    public static AuditColumn? ColumnOf(IColumn? column) =>
        column?.PropertyMappings is [var mapping, ..] ? ColumnOf(mapping.Property) : null;

    /// <summary>Records that a property without a class member is the app's own, and not one that was added.</summary>
    public static void MarkDeclared(IConventionProperty property) => property.SetAnnotation(Declared, true);

    public static bool IsDeclared(IReadOnlyProperty property)
    {
        var isClassMember = !property.IsShadowProperty() && !property.IsIndexerProperty();
        return isClassMember || property[Declared] is true;
    }

    public static bool IsAdded(IReadOnlyProperty property) => ColumnOf(property) is not null && !IsDeclared(property);

    /// <summary>A snapshot has no class members, so there only its comment shows that a column was added.</summary>
    public static bool IsAdded(IColumn column) => ColumnOf(column) is { } role && column.Comment == CommentOn(role);

    // No commas: SQLite's DROP COLUMN looks for the one before the column's name.
    public static string CommentOn(AuditColumn column) =>
        column switch
        {
            AuditColumn.Created => "When the row was inserted (UTC).",
            AuditColumn.CreatedBy => "Who inserted the row.",
            AuditColumn.Updated => "When the row was last written (UTC). An insert counts as a write.",
            _ => "Who last wrote the row. An insert counts as a write.",
        };

    public static void RequestTriggers(IConventionModel model)
    {
        model.SetAnnotation(Triggers, true);
        model.SetAnnotation(TriggerVersion, 2);
    }

    /// <summary>Whether a model is a snapshot from version 1.0.0, which had fewer triggers.</summary>
    public static bool HasFirstTriggers(IReadOnlyModel model) => model[TriggerVersion] is null;

    public static bool HasTriggers(IReadOnlyModel model) => model[Triggers] is true;
}
