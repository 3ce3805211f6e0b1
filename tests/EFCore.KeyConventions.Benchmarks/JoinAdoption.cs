using BenchmarkDotNet.Engines;
using Microsoft.EntityFrameworkCore.Migrations;

namespace EFCore.KeyConventions.Benchmarks;

/// <summary>The migration that gives a join table of a million rows its composite key, on PostgreSQL.</summary>
[SimpleJob(RunStrategy.Monitoring, warmupCount: 1, iterationCount: 8)]
public class JoinAdoption
{
    private Tagging _plain;
    private Tagging _styled;
    private IReadOnlyList<MigrationCommand> _up;

    [IterationSetup]
    public void Fill()
    {
        _plain = Open(Options());
        _plain.Database.EnsureCreated();
        _plain.Database.ExecuteSql(
            $"""
            INSERT INTO "Post" SELECT generate_series(1, 1000); INSERT INTO "Tag" SELECT generate_series(1, 1000);
            SET session_replication_role = replica;
            INSERT INTO "PostTag" ("PostId", "TagId") SELECT p."Id", t."Id" FROM "Post" p, "Tag" t; ANALYZE;
            """
        );
        _styled = Open(Options().UseKeyConventions(style => style.Only(Convention.JoinTables)));
        _up = Scratch.Commands(_plain, _styled, _styled);
    }

    [Benchmark]
    public void JoinTables() => Scratch.Run(_plain, _up);

    [IterationCleanup]
    public void Drop() => _plain.Database.EnsureDeleted();

    private static Tagging Open(DbContextOptionsBuilder options) => new(options.Options);

    private static DbContextOptionsBuilder Options() =>
        new DbContextOptionsBuilder().UseNpgsql(Scratch.Database("POSTGRESQL"));

    public class Tagging(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.Entity<PostTag>(link => _ = (link.HasOne<Post>().WithMany(), link.HasOne<Tag>().WithMany()));
    }

    public record Post(int Id);

    public record Tag(int Id);

    public record PostTag(int Id, int PostId, int TagId);
}
