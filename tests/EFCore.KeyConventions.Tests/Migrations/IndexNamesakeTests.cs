using static EFCore.KeyConventions.Tests.InstalledTool;

namespace EFCore.KeyConventions.Tests;

/// <summary>On MariaDB and MySQL, a table may have the name of an index.</summary>
public class IndexNamesakeTests
{
    [SkippableTheory]
    [OnMariaDbAndMySql(Way.Migrate)]
    [OnMariaDbAndMySql(Way.Script)]
    public void A_table_that_an_index_kept_plural_is_renamed_with_its_rows(Engine engine, Way way)
    {
        static void Model(ModelBuilder model)
        {
            model.Bag("owners", "age");
            model.Bag("pets", "owner").HasIndex("owner").HasDatabaseName("owner");
        }

        using var db = new TestDatabase(engine);

        // These are the names that version 1.2.0 gave.
        db.Project.Styled(Model + (Action<ModelBuilder>)(model => model.Bag("owners").ToTable("owners")))
            .Add("Legacy");
        db.Project.Apply();
        db.Execute("INSERT INTO owners (owner_id, age) VALUES (4, 30)");

        db.Project.Styled(Model).Add("Upgrade");
        Assert.False(db.Project.WarnedOfDataLoss);
        db.Project.Apply(way);
        Assert.Equal(["4|30"], db.Query("SELECT owner_id, age FROM owner"));
        Assert.Empty(db.Query("SELECT 1 FROM pet FORCE INDEX (owner)"));

        db.Project.Apply(way, "Legacy");
        Assert.Equal(["4|30"], db.Query("SELECT owner_id, age FROM owners"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void The_tool_renames_such_a_table(Engine engine)
    {
        using var db = new TestDatabase(engine);
        db.Execute(
            """
            CREATE TABLE owners (id int PRIMARY KEY); INSERT INTO owners VALUES (4);
            CREATE TABLE pets (id int PRIMARY KEY, owner int, KEY Owner (owner))
            """
        );

        db.RunClient(On(db, "script").Succeeded()).Succeeded();

        Assert.Equal(["4"], db.Query("SELECT owner_id FROM owner"));
        Assert.Equal("", On(db, "script").Succeeded());
    }
}
