using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.TestUtilities;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests.Suites;

/// <summary>Gives EF's specification suites SQLite databases in memory, with or without the library.</summary>
public abstract class SuiteStore : RelationalTestStoreFactory
{
    /// <summary>For the suite that builds its model without a context.</summary>
    public TestHelpers Helpers => new ModelHelpers(this);

    public override TestStore Create(string storeName) => new Store(storeName, this);

    public override TestStore GetOrCreate(string storeName) => Create(storeName);

    public override IServiceCollection AddProviderServices(IServiceCollection serviceCollection)
    {
        foreach (var extension in Configure(new DbContextOptionsBuilder().UseSqlite()).Options.Extensions)
        {
            extension.ApplyServices(serviceCollection);
        }

        return serviceCollection;
    }

    protected abstract DbContextOptionsBuilder Configure(DbContextOptionsBuilder options);

    public sealed class Plain : SuiteStore
    {
        protected override DbContextOptionsBuilder Configure(DbContextOptionsBuilder options) => options;
    }

    public sealed class Styled : SuiteStore
    {
        // The suites turn every warning into an error.
        protected override DbContextOptionsBuilder Configure(DbContextOptionsBuilder options) =>
            options
                .UseKeyConventions(style => style.OverrideExplicitNames().Audit(audit => audit.User(_ => "ann")))
                .ConfigureWarnings(warnings =>
                    warnings.Log(
                        [
                            .. typeof(KeyConventionsEventId)
                                .GetFields()
                                .Select(field => field.GetValue(null))
                                .OfType<Microsoft.Extensions.Logging.EventId>(),
                        ]
                    )
                );
    }

    private sealed class Store(string name, SuiteStore kind)
        : RelationalTestStore($"{name}{Guid.NewGuid():N}", shared: false, new SqliteConnection("Data Source=:memory:"))
    {
        public override DbContextOptionsBuilder AddProviderOptions(DbContextOptionsBuilder builder) =>
            kind.Configure(
                builder
                    .UseSqlite(
                        Connection,
                        sqlite => sqlite.UseQuerySplittingBehavior(QuerySplittingBehavior.SingleQuery)
                    )
                    .ConfigureWarnings(warnings => warnings.Log(SqliteEventId.CompositeKeyWithValueGeneration))
            );

        // A database in memory ends with its connection.
        public override async Task CleanAsync(DbContext context)
        {
            CloseConnection();
            await OpenConnectionAsync();
            await context.Database.EnsureCreatedAsync();
        }
    }

    private sealed class ModelHelpers(SuiteStore kind) : RelationalTestHelpers
    {
        public override IServiceCollection AddProviderServices(IServiceCollection services) =>
            kind.AddProviderServices(services);

        public override DbContextOptionsBuilder UseProviderOptions(DbContextOptionsBuilder optionsBuilder) =>
            kind.Configure(optionsBuilder.UseSqlite());
    }
}
