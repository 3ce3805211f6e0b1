using Microsoft.EntityFrameworkCore.BulkUpdates;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.TestModels.ManyToManyModel;
using Microsoft.EntityFrameworkCore.TestModels.Northwind;
using Microsoft.EntityFrameworkCore.TestUtilities;
using Microsoft.EntityFrameworkCore.Update;
using Xunit.Abstractions;

#pragma warning disable xUnit1032 // xUnit is not meant to find these.

namespace EFCore.KeyConventions.Tests.Suites;

/// <summary>EF's suites, made concrete on one kind of store. Only <see cref="SuiteRun"/> runs them.</summary>
internal static class On<TStore>
    where TStore : SuiteStore, new()
{
    private static readonly TStore Store = new();

    internal sealed class OptimisticConcurrency(OptimisticConcurrency.Data data)
        : OptimisticConcurrencyRelationalTestBase<OptimisticConcurrency.Data, byte[]>(data)
    {
        protected override void UseTransaction(DatabaseFacade facade, IDbContextTransaction transaction) =>
            facade.UseTransaction(transaction.GetDbTransaction());

        internal sealed class Data : F1RelationalFixture<byte[]>
        {
            public override TestHelpers TestHelpers => Store.Helpers;

            protected override ITestStoreFactory TestStoreFactory => Store;
        }
    }

    internal sealed class TableSplitting(NonSharedFixture data, ITestOutputHelper output)
        : TableSplittingTestBase(data, output)
    {
        protected override ITestStoreFactory TestStoreFactory => Store;

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            base.OnModelCreating(modelBuilder);
            modelBuilder.Entity<Microsoft.EntityFrameworkCore.TestModels.TransportationModel.Engine>(engine =>
                engine.ToTable("Vehicles").Property(one => one.Computed).HasComputedColumnSql("1")
            );
        }
    }

    internal sealed class TptTableSplitting(NonSharedFixture data, ITestOutputHelper output)
        : TPTTableSplittingTestBase(data, output)
    {
        protected override ITestStoreFactory TestStoreFactory => Store;
    }

    internal sealed class EntitySplitting(NonSharedFixture data, ITestOutputHelper output)
        : EntitySplittingTestBase(data, output)
    {
        protected override ITestStoreFactory TestStoreFactory => Store;
    }

    internal sealed class Updates(Updates.Data data) : UpdatesRelationalTestBase<Updates.Data>(data)
    {
        // Each provider writes this test for itself, with its own names.
        public override void Identifiers_are_generated_correctly() => throw new NotSupportedException();

        internal sealed class Data : UpdatesRelationalFixture
        {
            protected override ITestStoreFactory TestStoreFactory => Store;
        }
    }

    internal sealed class ManyToManyTracking(ManyToManyTracking.Data data)
        : ManyToManyTrackingRelationalTestBase<ManyToManyTracking.Data>(data)
    {
        internal sealed class Data : ManyToManyTrackingRelationalFixture
        {
            protected override ITestStoreFactory TestStoreFactory => Store;

            // The suite expects the database to fill these payloads.
            protected override void OnModelCreating(ModelBuilder modelBuilder, DbContext context)
            {
                base.OnModelCreating(modelBuilder, context);
                foreach (var join in modelBuilder.Model.GetEntityTypes())
                {
                    if (join.Name.EndsWith(nameof(JoinOneSelfPayload), StringComparison.Ordinal))
                    {
                        join.GetProperty("Payload").SetDefaultValueSql("CURRENT_TIMESTAMP");
                    }
                    else if (join.Name.Contains(nameof(JoinOneToThreePayloadFull), StringComparison.Ordinal))
                    {
                        join.GetProperty("Payload").SetDefaultValue("Generated");
                    }
                }
            }
        }
    }

    internal sealed class BulkUpdates(NonSharedFixture data) : NonSharedModelBulkUpdatesRelationalTestBase(data)
    {
        protected override ITestStoreFactory TestStoreFactory => Store;
    }

    internal sealed class NorthwindBulkUpdates(NorthwindBulkUpdates.Data data, ITestOutputHelper output)
        : NorthwindBulkUpdatesRelationalTestBase<NorthwindBulkUpdates.Data>(data, output)
    {
        internal sealed class Data : NorthwindBulkUpdatesRelationalFixture<NoopModelCustomizer>
        {
            protected override ITestStoreFactory TestStoreFactory => Store;

            protected override Type ContextType => typeof(Context);
        }

        internal sealed class Context(DbContextOptions options) : NorthwindRelationalContext(options);
    }

    internal sealed class TphBulkUpdates(TphBulkUpdates.Data data, ITestOutputHelper output)
        : TPHInheritanceBulkUpdatesTestBase<TphBulkUpdates.Data>(data, output)
    {
        internal sealed class Data : TPHInheritanceBulkUpdatesFixture
        {
            protected override ITestStoreFactory TestStoreFactory => Store;
        }
    }

    internal sealed class TptBulkUpdates(TptBulkUpdates.Data data, ITestOutputHelper output)
        : TPTInheritanceBulkUpdatesTestBase<TptBulkUpdates.Data>(data, output)
    {
        internal sealed class Data : TPTInheritanceBulkUpdatesFixture
        {
            protected override ITestStoreFactory TestStoreFactory => Store;
        }
    }

    internal sealed class TpcBulkUpdates(TpcBulkUpdates.Data data, ITestOutputHelper output)
        : TPCInheritanceBulkUpdatesTestBase<TpcBulkUpdates.Data>(data, output)
    {
        internal sealed class Data : TPCInheritanceBulkUpdatesFixture
        {
            public override bool UseGeneratedKeys => false;

            protected override ITestStoreFactory TestStoreFactory => Store;
        }
    }
}
