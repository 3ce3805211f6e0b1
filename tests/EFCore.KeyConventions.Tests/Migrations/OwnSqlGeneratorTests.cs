using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests;

/// <summary>An app's own SQL generator, which puts a statement before each migration.</summary>
public class OwnSqlGeneratorTests
{
    private const string First = "INSERT INTO runs VALUES (1);";

    [SkippableTheory]
    [OnEveryEngine]
    public void Its_statement_runs_once_and_the_check_still_runs(Engine engine)
    {
        using var app = new BloggingApp(engine, "CREATE TABLE runs (one int); CREATE TABLE tag (one int)");
        using var context = app.Project.Open(options =>
            options.ReplaceService<IMigrationsSqlGenerator, WithFirstStatement>()
        );

        Assert.Contains("A new name is taken", Record.Exception(() => context.Database.Migrate()).Message);
        app.Db.Execute("DROP TABLE tag; DELETE FROM runs");
        context.Database.Migrate();

        Assert.Equal(["1"], app.Db.Query("SELECT one FROM runs"));
        app.Db.Execute("DROP TABLE runs");
        app.AssertEqualsNewDatabase();
    }

    [Fact]
    public void One_that_leaves_our_SQL_out_is_an_error()
    {
        using var app = new BloggingApp(Engine.Sqlite);
        using var context = app.Project.Open(options => options.ReplaceService<IMigrationsSqlGenerator, WithoutSql>());

        Assert.Contains(
            "IMigrationsSqlGenerator has left out",
            Assert.Throws<InvalidOperationException>(() => context.Database.Migrate()).Message
        );
        Assert.Contains("Posts", app.Db.Schema.Tables);
    }

    private static IMigrationsSqlGenerator ProvidersOwn(IServiceProvider services)
    {
        var all = new ServiceCollection();
        services
            .GetRequiredService<IDbContextOptions>()
            .Extensions.Single(extension => extension.Info.IsDatabaseProvider)
            .ApplyServices(all);
        return (IMigrationsSqlGenerator)
            ActivatorUtilities.CreateInstance(
                services,
                all.Last(service => service.ServiceType == typeof(IMigrationsSqlGenerator)).ImplementationType
            );
    }

    public sealed class WithFirstStatement(IServiceProvider services) : IMigrationsSqlGenerator
    {
        public IReadOnlyList<MigrationCommand> Generate(
            IReadOnlyList<MigrationOperation> operations,
            IModel? model = null,
            MigrationsSqlGenerationOptions options = default
        ) =>
            ProvidersOwn(services)
                .Generate(
                    operations.All(operation => operation is CreateTableOperation) || model is null
                        ? operations
                        : [new SqlOperation { Sql = First }, .. operations],
                    model,
                    options
                );
    }

    public sealed class WithoutSql(IServiceProvider services) : IMigrationsSqlGenerator
    {
        public IReadOnlyList<MigrationCommand> Generate(
            IReadOnlyList<MigrationOperation> operations,
            IModel? model = null,
            MigrationsSqlGenerationOptions options = default
        ) =>
            ProvidersOwn(services)
                .Generate([.. operations.Where(operation => operation is not SqlOperation)], model, options);
    }
}
