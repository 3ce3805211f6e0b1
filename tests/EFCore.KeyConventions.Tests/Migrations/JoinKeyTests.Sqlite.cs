using System.Data.Common;

namespace EFCore.KeyConventions.Tests;

public partial class JoinKeyTests
{
    [Fact]
    public void On_SQLite_an_index_keeps_working_under_its_new_name_and_new_and_newly_required_columns_get_their_defaults()
    {
        static Action<ModelBuilder> Indexed(bool changed) =>
            model =>
            {
                var link = JoinTableTests.Through<JoinTableTests.Tagging>(model);
                link.HasIndex("Weight");
                _ = changed ? link.Property<int>("Votes").HasDefaultValueSql("3 + 4") : null;
                link.Property<int?>("Rank").IsRequired(changed).HasDefaultValueSql(changed ? "4 + 4" : null);
            };
        using var db = new TestDatabase();
        using var plain = db.MigrateTo(db.Plain(Indexed(changed: false)));
        db.Execute(
            "INSERT INTO Post (Id) VALUES (1); INSERT INTO Tag (Id) VALUES (1); INSERT INTO Tagging (PostId, TagId, "
                + "Weight) VALUES (1, 1, 5)"
        );

        using var styled = db.MigrateTo(db.Styled(Indexed(changed: true)));

        Assert.Equal(
            ["5|7|8"],
            db.Query("SELECT weight, votes, rank FROM tagging INDEXED BY ix_tagging_weight WHERE weight = 5")
        );
        Assert.DoesNotContain("RenameIndex IX_Tagging_Weight", plain.StepsTo(styled));
    }

    [Fact]
    public void On_SQLite_views_and_other_tables_triggers_survive_the_rebuild()
    {
        using var db = new TestDatabase();
        using var plain = db.MigrateTo(db.Plain(Model));
        db.Execute(
            Rows
                + """
                CREATE VIEW tagged AS SELECT DISTINCT PostId AS post FROM PostTag;
                CREATE TRIGGER first_tag AFTER INSERT ON Post BEGIN INSERT INTO PostTag (PostId, TagId) VALUES (NEW.Id, 1); END;
                """
        );

        using var styled = db.MigrateTo(db.Styled(Model));
        db.Execute("INSERT INTO post (post_id) VALUES (3)");

        Assert.Equal(["1", "2", "3"], db.Query("SELECT post FROM tagged ORDER BY 1"));
    }

    [Theory]
    [InlineData("CREATE TRIGGER t AFTER INSERT ON posttag BEGIN SELECT 1; END", "has a trigger")]
    [InlineData("CREATE INDEX mine ON PostTag (TagId, Id)", "an index that is not in the model")]
    [InlineData("ALTER TABLE PostTag ADD Note TEXT", "has a column that is not in the model")]
    [InlineData(
        "CREATE TABLE Vote (LinkId REFERENCES PostTag ON DELETE CASCADE); INSERT INTO Vote VALUES (1)",
        "is referenced by a table"
    )]
    [InlineData("CREATE VIEW links AS SELECT \"Id\" FROM PostTag", "would break: view links")]
    public void On_SQLite_a_rebuild_that_would_lose_something_is_refused(string extra, string cause)
    {
        using var db = new TestDatabase();
        using var plain = db.MigrateTo(db.Plain(Model));
        db.Execute(Rows + extra);
        var before = db.Query("SELECT sql FROM sqlite_master");

        Assert.Contains(cause, Assert.ThrowsAny<DbException>(() => db.MigrateTo(db.Styled(Model))).Message);
        Assert.Equal(before, db.Query("SELECT sql FROM sqlite_master"));
    }
}
