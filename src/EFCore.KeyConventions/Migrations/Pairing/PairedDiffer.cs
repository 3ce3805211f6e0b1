using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Internal;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Update.Internal;
using Microsoft.Extensions.DependencyInjection;

// Internal API. Keys, indexes and seed data are all compared through EF's pairing of tables and columns,
// and deriving from its differ is the only way to change that pairing.
#pragma warning disable EF1001

namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>EF's differ with our pairing. Used only where EF's own would move values to another property.</summary>
internal sealed class PairedDiffer(ModelPairing pairing, IServiceProvider services)
    : MigrationsModelDiffer(
        services.GetRequiredService<IRelationalTypeMappingSource>(),
        services.GetRequiredService<IMigrationsAnnotationProvider>(),
        services.GetRequiredService<IRelationalAnnotationProvider>(),
        services.GetRequiredService<IRowIdentityMapFactory>(),
        services.GetRequiredService<CommandBatchPreparerDependencies>()
    )
{
    public static IReadOnlyList<MigrationOperation> GetDifferences(ModelPairing pairing, IServiceProvider services) =>
        new PairedDiffer(pairing, services).GetDifferences(pairing.Source, pairing.Target);

    protected override IEnumerable<MigrationOperation> Diff(
        IEnumerable<ITable> source,
        IEnumerable<ITable> target,
        DiffContext diffContext
    ) =>
        DiffCollection(
                pairing.Tables.Keys,
                pairing.Tables.Values,
                diffContext,
                Diff,
                Add,
                Remove,
                (from, to, _) => pairing.Tables[from] == to
            )
            .Concat(base.Diff(source.Except(pairing.Tables.Keys), target.Except(pairing.Tables.Values), diffContext));

    protected override IEnumerable<MigrationOperation> Diff(
        IEnumerable<IColumn> source,
        IEnumerable<IColumn> target,
        DiffContext diffContext
    )
    {
        var from = source
            .Where(column => pairing.Columns.ContainsKey(column) || pairing.Unpaired.Contains(column))
            .ToList();
        var to = from.Select(pairing.Columns.GetValueOrDefault)
            .OfType<IColumn>()
            .Concat(target.Where(pairing.Unpaired.Contains))
            .ToList();
        return DiffCollection(
                from,
                to,
                diffContext,
                Diff,
                (column, context) => Add(column, context),
                Remove,
                (left, right, _) => pairing.Columns.GetValueOrDefault(left) == right
            )
            .Concat(
                base.Diff(
                    ModelPairing.InPlainOrder(source.Except(from)),
                    ModelPairing.InPlainOrder(target.Except(to)),
                    diffContext
                )
            );
    }

    // EF matches foreign keys by name across all tables, which holds only while no table takes another's name. This is
    // an iterator, because the tables are not paired until their operations have been read.
    protected override IEnumerable<MigrationOperation> Diff(
        IEnumerable<IForeignKeyConstraint> source,
        IEnumerable<IForeignKeyConstraint> target,
        DiffContext diffContext
    )
    {
        var before = source.ToLookup(key => diffContext.FindTarget(key.Table) ?? key.Table);
        var after = target.ToLookup(key => key.Table);
        foreach (var table in after.Concat(before).Select(keys => keys.Key).Distinct())
        {
            foreach (var operation in base.Diff(before[table], after[table], diffContext))
            {
                yield return operation;
            }
        }
    }

    protected override IEnumerable<MigrationOperation> Diff(
        IEnumerable<ISequence> source,
        IEnumerable<ISequence> target,
        DiffContext diffContext
    ) =>
        base.Diff(
            source.Except(pairing.SequencesOnlyInSnapshot),
            target.Except(pairing.SequencesOnlyInSnapshot),
            diffContext
        );
}
