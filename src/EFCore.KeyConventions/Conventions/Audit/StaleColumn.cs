using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Diagnostics;

namespace EFCore.KeyConventions.Conventions.Audit;

/// <summary>An audit column that every update must write, and that neither EF nor the database does.</summary>
internal static class StaleColumn
{
    public static Explanation? Explain(IConventionProperty property, AuditColumn column, DatabaseDescription database)
    {
        if (!AuditTypes.IsWrittenOnUpdate(column) || !AuditSlot.IsWrittenByDatabase(property))
        {
            return null;
        }

        var entity = property.DeclaringType.ContainingEntityType;
        var hasTrigger = entity.GetDerivedTypesInclusive().Any(type => type.GetDeclaredTriggers().Any());
        if (hasTrigger || property.GetComputedColumnSql() is not null || database.UpdatesByItself(property))
        {
            return null;
        }

        var setting = property.ValueGenerated switch
        {
            ValueGenerated.OnAddOrUpdate => "ValueGeneratedOnAddOrUpdate()",
            ValueGenerated.OnUpdate => "ValueGeneratedOnUpdate()",
            _ => "SetBeforeSaveBehavior(...)",
        };
        return new Explanation(
            $"'{entity.ShortName()}.{property.Name}' is left to the database, but the model shows no trigger or computed "
                + "value that updates it. A default is written only on insert.",
            $"Remove {setting} to have it stamped, or declare your trigger with ToTable(table => table.HasTrigger(...))."
        );
    }
}
