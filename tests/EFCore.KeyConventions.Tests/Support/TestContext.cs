using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Tests;

/// <summary>A context whose model is given as a lambda.</summary>
public class TestContext(DbContextOptions options, Action<ModelBuilder> model) : DbContext(options)
{
    public Action<ModelBuilder> BuildModel => model;

    protected override void OnModelCreating(ModelBuilder modelBuilder) => model(modelBuilder);
}

/// <summary>Something that contexts can be made for, with a record of the library's warnings.</summary>
public abstract class ContextSource
{
    public List<(EventId Id, string Message)> Warnings { get; } = [];

    /// <summary>Options without the library. Nothing is cached, so that each context builds its own model.</summary>
    public DbContextOptionsBuilder PlainOptions() =>
        UseProvider(new DbContextOptionsBuilder())
            .EnableServiceProviderCaching(false)
            .LogTo(
                (id, _) => id.Id / 1000 == KeyConventionsEventId.TableNameTaken.Id / 1000,
                data => Warnings.Add((data.EventId, data.ToString()))
            );

    public DbContextOptions Options(Action<StyleBuilder>? style = null) =>
        PlainOptions().UseKeyConventions(style).Options;

    public TestContext Plain(Action<ModelBuilder> model) => new(PlainOptions().Options, model);

    public TestContext Styled(Action<ModelBuilder> model, Action<StyleBuilder>? style = null) =>
        new(Options(style), model);

    public TestContext With(Convention conventions, Action<ModelBuilder> model, Action<StyleBuilder>? style = null) =>
        Styled(model, builder =>
        {
            _ = conventions == Convention.None ? builder.NoConventions() : builder.Only(conventions);
            style?.Invoke(builder);
        });

    public string WarningFor(EventId id) => Assert.Single(Warnings.Distinct(), warning => warning.Id == id).Message;

    public abstract DbContextOptionsBuilder UseProvider(DbContextOptionsBuilder options);
}

/// <summary>A provider with no database behind it, for models and scripts.</summary>
public sealed class Offline(string provider = "Sqlite") : ContextSource
{
    public static TheoryData<string> Providers => ["Sqlite", "PostgreSql", "SqlServer", "MariaDb"];

    public override DbContextOptionsBuilder UseProvider(DbContextOptionsBuilder options) =>
        provider switch
        {
            "Sqlite" => options.UseSqlite(),
            "PostgreSql" => options.UseNpgsql(),
            "SqlServer" => options.UseSqlServer(),
            "MariaDb" => options.UseMySql(ServerVersion.Parse("10.11.0-mariadb")),
            "Oracle" => options.UseOracle(),
            "OracleMySql" => options.UseMySQL(),
            [>= '0' and <= '9', ..] => options.UseMySql(ServerVersion.Parse(provider)),
            "Synapse" => options.UseAzureSynapse(),
            "MySql" => options.UseMySql(ServerVersion.Parse("8.4.0-mysql")),
            _ => options
                .UseInMemoryDatabase(Guid.NewGuid().ToString())
                .ConfigureWarnings(warnings => warnings.Ignore(InMemoryEventId.TransactionIgnoredWarning)),
        };
}
