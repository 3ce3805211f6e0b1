using static EFCore.KeyConventions.Tests.RepeatedPairTests;

namespace EFCore.KeyConventions.Tests;

public class RemovedKeyTests
{
    [SkippableTheory]
    [OnEveryProvider(false, true)]
    public void The_migration_is_flagged_and_says_which_column_goes_and_how_to_keep_it(Engine engine, bool isUnique)
    {
        void Model(ModelBuilder model)
        {
            var booking = model.Link("Guest", "Room").ToTable("Book\nings");
            _ = isUnique ? booking.HasIndex("GuestId", "RoomId").IsUnique() : null;
        }
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Model));
        using var styled = db.With(Convention.JoinTables, Model);

        db.MigrateTo(styled);

        Assert.True(db.Project.WarnedOfDataLoss);
        Assert.Contains(
            "Drops the column Book ings.Id with its values. To keep it, mark the property with [Key]",
            db.Project.Files["Adopt"]
        );
        Assert.Equal(["GuestId", "RoomId"], db.Schema.Columns("Book\nings"));
    }

    [Fact]
    public void A_migration_that_keeps_the_key_is_not_flagged()
    {
        static void Model(ModelBuilder model) => model.Link("Guest", "Room").HasKey("Id");
        var source = new Offline();

        Assert.DoesNotContain(source.Plain(Model).OperationsTo(source.Styled(Model)), operation =>
            operation.IsDestructiveChange
        );
    }

    [Theory]
    [InlineData("Sqlite")]
    [InlineData("InMemory")]
    public void A_query_that_reads_the_removed_key_fails_with_the_cause(string provider)
    {
        using var context = new Offline(provider).With(Convention.JoinTables, model =>
            model.Entity<Song>().HasMany(song => song.Moods).WithMany().UsingEntity<SongMood>()
        );
        var links = context.Set<SongMood>();
        IQueryable<object>[] queries =
        [
            links.Select(link => new { link.Id, link.MoodId }),
            links.Where(link => link.Id == 1),
            context
                .Set<Song>()
                .Select(song => links.Where(link => link.SongId == song.Id).Select(link => link.Id).ToList()),
        ];

        Assert.All(queries, query =>
            Assert.Contains(
                "'SongMood.Id', which has no column, because Convention.JoinTables made (MoodId, SongId) the key",
                Assert.Throws<InvalidOperationException>(() => query.ToList()).Message
            )
        );
    }
}
