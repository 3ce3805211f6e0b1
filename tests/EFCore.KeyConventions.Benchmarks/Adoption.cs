using System.Reflection;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>The migration that turns snake case on, on a scratch server.</summary>
public abstract class Adoption(string server, int rows, int warmups, int rounds)
{
    protected int Rows => rows;

    public static Adoption On(string server) =>
        server switch
        {
            "postgresql" => new PostgreSqlAdoption(),
            "mariadb" => new MySqlFamilyAdoption("MARIADB", "10.11.0-mariadb"),
            "mysql" => new MySqlFamilyAdoption("MYSQL", "8.4.0-mysql"),
            _ => throw new ArgumentException("The server is postgresql, mariadb or mysql.", nameof(server)),
        };

    /// <summary>This library does more than the other: singular tables, key names and audit columns too.</summary>
    public void Measure()
    {
        var (ourDatabase, peerDatabase) = (Scratch.Database(server), Scratch.Database(server) + "_peer");
        using var ourPlain = Create(ourDatabase);
        using var peerPlain = Create(peerDatabase);
        using var ours = Open(Options(ourDatabase).UseKeyConventions(style => style.Without(Convention.JoinTables)));
        using var peer = Open(Options(peerDatabase).UseSnakeCaseNamingConvention());
        InTurns.CompareTimes(
            $"Adoption at {rows} rows",
            warmups,
            rounds,
            [("KeyConventions", UpAndBack(ourPlain, ours)), ("NamingConventions", UpAndBack(peerPlain, peer))]
        );
        ourPlain.Database.EnsureDeleted();
        peerPlain.Database.EnsureDeleted();
    }

    protected abstract DbContextOptionsBuilder Options(string database);

    protected abstract void Fill(DatabaseFacade database);

    private static Blogging Open(DbContextOptionsBuilder options) => new(options.Options);

    /// <summary>Gives the time of the way up alone.</summary>
    private static Func<double> UpAndBack(Blogging plain, Blogging styled)
    {
        var (up, down) = (Scratch.Commands(plain, styled, styled), Scratch.Commands(styled, plain, styled));
        return () =>
        {
            // A deployment has a new connection, whose server process has read nothing of the catalog yet.
            Npgsql.NpgsqlConnection.ClearAllPools();
            MySqlConnector.MySqlConnection.ClearAllPools();
            plain.Database.OpenConnection();
            var time = InTurns.Time(() => Scratch.Run(plain, up));
            Scratch.Run(plain, down);
            plain.Database.CloseConnection();
            return time;
        };
    }

    private Blogging Create(string database)
    {
        var plain = Open(Options(database));
        plain.Database.EnsureCreated();
        Fill(plain.Database);
        return plain;
    }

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

public class PostgreSqlAdoption() : Adoption("POSTGRESQL", rows: 3_000_000, warmups: 5, rounds: 31)
{
    protected override DbContextOptionsBuilder Options(string database) =>
        new DbContextOptionsBuilder().UseNpgsql(database + ";Command Timeout=300");

    protected override void Fill(DatabaseFacade database)
    {
        database.ExecuteSql($"""INSERT INTO "Blogs" SELECT n, 'blog' FROM generate_series(1, 1000) n""");
        database.ExecuteSql(
            $"""INSERT INTO "Posts" SELECT n, 'post', n % 1000 + 1 FROM generate_series(1, {Rows}) n"""
        );
        database.ExecuteSql($"VACUUM ANALYZE");
    }
}

/// <summary>Has fewer rounds, since the other library copies each table.</summary>
public class MySqlFamilyAdoption(string server, string version)
    : Adoption(server, rows: 1_000_000, warmups: 0, rounds: 7)
{
    protected override DbContextOptionsBuilder Options(string database) =>
        new DbContextOptionsBuilder().UseMySql(database + ";Default Command Timeout=300", ServerVersion.Parse(version));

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
