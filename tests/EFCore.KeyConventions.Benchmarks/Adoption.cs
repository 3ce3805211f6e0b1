using System.Reflection;
using BenchmarkDotNet.Engines;
using Microsoft.EntityFrameworkCore.Migrations;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>The migration that turns snake case on, on a scratch server.</summary>
[MedianColumn]
public abstract class Adoption
{
    private Blogging _plain;
    private Blogging _styled;
    private IReadOnlyList<MigrationCommand> _up;
    private IReadOnlyList<MigrationCommand> _down;

    [GlobalSetup(Target = nameof(NamingConventions))]
    public void SetupPeer() => Setup(Options().UseSnakeCaseNamingConvention());

    [GlobalSetup(Target = nameof(KeyConventions))]
    public void SetupOurs() => Setup(Options().UseKeyConventions(style => style.Without(Convention.JoinTables)));

    [Benchmark]
    public void NamingConventions() => Run(_up);

    /// <summary>Does more than the other: singular tables, key names and audit columns too.</summary>
    [Benchmark(Baseline = true)]
    public void KeyConventions() => Run(_up);

    /// <summary>A deployment has a new connection, whose server process has read nothing of the catalog yet.</summary>
    [IterationSetup]
    public void Connect()
    {
        Npgsql.NpgsqlConnection.ClearAllPools();
        MySqlConnector.MySqlConnection.ClearAllPools();
        _plain.Database.OpenConnection();
    }

    [IterationCleanup]
    public void GoBack()
    {
        Run(_down);
        _plain.Database.CloseConnection();
    }

    [GlobalCleanup]
    public void Drop() => _plain.Database.EnsureDeleted();

    protected abstract DbContextOptionsBuilder Options();

    protected abstract void Fill(DatabaseFacade database);

    private static Blogging Open(DbContextOptionsBuilder options) => new(options.Options);

    private void Setup(DbContextOptionsBuilder adopting)
    {
        _plain = Open(Options());
        _plain.Database.EnsureCreated();
        Fill(_plain.Database);
        _styled = Open(adopting);
        (_up, _down) = (Scratch.Commands(_plain, _styled, _styled), Scratch.Commands(_styled, _plain, _styled));
    }

    private void Run(IReadOnlyList<MigrationCommand> commands) => Scratch.Run(_plain, commands);

    public class Blogging(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Blog> Blogs { get; set; }
        public DbSet<Post> Posts { get; set; }

        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<Post>().HasOne<Blog>().WithMany().HasForeignKey(post => post.BlogId);
    }

    public record Blog(int Id, string Name);

    public record Post(int Id, string Title, int BlogId);
}

[SimpleJob(RunStrategy.Monitoring, warmupCount: 5, iterationCount: 11)]
public class PostgreSqlAdoption : Adoption
{
    [Params(3_000_000)]
    public int Rows { get; set; }

    protected override DbContextOptionsBuilder Options() =>
        new DbContextOptionsBuilder().UseNpgsql(Scratch.Database("POSTGRESQL") + ";Command Timeout=300");

    protected override void Fill(DatabaseFacade database)
    {
        database.ExecuteSql($"""INSERT INTO "Blogs" SELECT n, 'blog' FROM generate_series(1, 1000) n""");
        database.ExecuteSql(
            $"""INSERT INTO "Posts" SELECT n, 'post', n % 1000 + 1 FROM generate_series(1, {Rows}) n"""
        );
        database.ExecuteSql($"VACUUM ANALYZE");
    }
}

public class MariaDbAdoption() : MySqlFamilyAdoption("MARIADB", "10.11.0-mariadb");

public class MySqlAdoption() : MySqlFamilyAdoption("MYSQL", "8.4.0-mysql");

/// <summary>Has fewer runs, since the other library copies each table.</summary>
[SimpleJob(RunStrategy.Monitoring, warmupCount: 1, iterationCount: 5)]
public abstract class MySqlFamilyAdoption(string server, string version) : Adoption
{
    [Params(1_000_000)]
    public int Rows { get; set; }

    protected override DbContextOptionsBuilder Options() =>
        new DbContextOptionsBuilder().UseMySql(
            Scratch.Database(server) + ";Default Command Timeout=300",
            ServerVersion.Parse(version)
        );

    protected override void Fill(DatabaseFacade database)
    {
        // To drop and add a primary key, the provider calls procedures that its migrator creates first.
        var scripts = typeof(MySqlDbContextOptionsBuilderExtensions)
            .Assembly.GetTypes()
            .Where(type => type.Name == "MySqlMigrator")
            .SelectMany(type => type.GetFields(BindingFlags.NonPublic | BindingFlags.Static))
            .Select(field => field.GetValue(null))
            .OfType<string>();
        foreach (var script in scripts.Where(text => text.Contains("CREATE PROCEDURE")))
        {
            database.ExecuteSqlRaw(script.Replace("DELIMITER //", "").Replace("DELIMITER ;", "").Replace("//", ";"));
        }

        database.ExecuteSql($"INSERT INTO Blogs WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000) SELECT i, 'blog' FROM n");
        database.ExecuteSql($"INSERT INTO Posts SELECT a.Id * 1000 + b.Id, 'post', b.Id FROM Blogs a, Blogs b WHERE a.Id * 1000 <= {Rows} ORDER BY 1");
    }
}
