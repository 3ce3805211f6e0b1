using EFCore.KeyConventions.Diagnostics;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Update;

namespace EFCore.KeyConventions.Auditing;

/// <summary>Stamps the rows that one save changes through a table-sharing dependent alone.</summary>
/// <remarks>
/// The audit columns are added to the dependent's own <c>UPDATE</c>. To track the principal would change the save: EF
/// would check the principal's concurrency tokens, and would not write those of the dependent.
/// </remarks>
internal sealed class UntrackedOwners(Stamp stamp)
{
    private readonly Dictionary<IColumn, ColumnModificationParameters> _stamps = [];
    private readonly HashSet<IEntityType> _warnedOf = [];
    private int _parameterCount;

    public bool Any => _stamps.Count > 0;

    /// <summary>Works out a stamp before anything is sent, so that a fault in it leaves nothing written.</summary>
    public void Add(IUpdateEntry part, AuditProperty audit, StampLog log)
    {
        var column = part
            .EntityType.GetTableMappings()
            .Select(mapping => mapping.Table.FindColumn(audit.Property))
            .OfType<IColumn>()
            .FirstOrDefault();
        if (column is null)
        {
            WarnOfOtherTable(part, audit);
            return;
        }

        // A dependent may map the column too, as a concurrency token, and must then hold the new value.
        var value = audit.ValueOf(stamp);
        if (part.EntityState == EntityState.Modified && column.FindColumnMapping(part.EntityType) is { } own)
        {
            log.BeforeUpdate(part, own.Property, value);
            part.ToEntityEntry().Property(own.Property).CurrentValue = value;
            return;
        }

        _stamps[column] = new ColumnModificationParameters(
            column,
            originalValue: null,
            value,
            audit.Property,
            audit.Property.GetRelationalTypeMapping(),
            read: false,
            write: true,
            key: false,
            condition: false,
            sensitiveLoggingEnabled: false,
            column.IsNullable
        )
        {
            GenerateParameterName = () => $"audit{_parameterCount++}",
        };
    }

    /// <summary>Adds the stamps to a command that has only parts of a row. EF offers it again if a batch is full.</summary>
    public void StampIfAlone(ModificationCommand command)
    {
        if (
            command.EntityState != EntityState.Modified
            || command.Entries.Any(entry => AuditProperties.Of(entry.EntityType).Owner is null)
        )
        {
            return;
        }

        foreach (var (column, parameters) in _stamps)
        {
            if (
                column.Table == command.Table
                && !command.ColumnModifications.Any(other => other.Column == column && other.IsWrite)
            )
            {
                command.AddColumnModification(parameters);
            }
        }
    }

    private void WarnOfOtherTable(IUpdateEntry part, AuditProperty audit)
    {
        if (!_warnedOf.Add(part.EntityType))
        {
            return;
        }

        var logger = part.Context.GetService<IDiagnosticsLogger<DbLoggerCategory.Update>>();
        logger.Warn(
            KeyConventionsEventId.UpdateNotStamped,
            new(
                $"The change to '{part.EntityType.DisplayName()}' sets no audit columns, because they are in the table "
                    + $"of '{audit.Property.DeclaringType.DisplayName()}', which is not tracked.",
                "Load that entity too."
            )
        );
    }
}
