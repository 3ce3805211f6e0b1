namespace EFCore.KeyConventions.Tests;

/// <summary>A key column is a surrogate only if each row gets a new value.</summary>
public class KeyDefaultTests
{
    [SkippableTheory]
    [OnEveryEngine]
    public void A_key_column_with_a_constant_default_keeps_its_name(Engine engine)
    {
        using var db = new TestDatabase(engine);

        db.Create(Labels).Dispose();

        Assert.Equal("page_id, language", db.Schema.PrimaryKey("page_label"));
    }

    [Theory]
    [InlineData("PostgreSql", "''::character varying", "name")]
    [InlineData("PostgreSql", "'uuid()'::character varying(20)", "name")]
    [InlineData("PostgreSql", "CURRENT_USER", "name")]
    [InlineData("PostgreSql", "current_setting('app.tenant')", "name")]
    [InlineData("SqlServer", "(N'en')", "name")]
    [InlineData("SqlServer", "(CONVERT([nvarchar](5),(0)))", "name")]
    [InlineData("Sqlite", "-1", "name")]
    [InlineData("PostgreSql", "gen_random_uuid()::text", "image_id")]
    [InlineData("PostgreSql", "'img' || nextval('images')", "image_id")]
    [InlineData("PostgreSql", "app.\"NextName\"()", "image_id")]
    [InlineData("SqlServer", "NEXT VALUE FOR images", "image_id")]
    [InlineData("SqlServer", "(CONVERT([nvarchar](36),newid()))", "image_id")]
    [InlineData("Sqlite", "lower(hex(randomblob(16)))", "image_id")]
    [InlineData("MariaDb", "(uuid())", "image_id")]
    [InlineData("Oracle", "images.NEXTVAL", "image_id")]
    public void Default_SQL_counts_if_it_can_give_each_row_a_new_value(string provider, string sql, string column)
    {
        using var context = new Offline(provider).Styled(model =>
        {
            var image = model.SharedTypeEntity<Dictionary<string, object>>("Image");
            image.IndexerProperty<string>("Name").HasDefaultValueSql(sql);
            image.HasKey("Name");
        });

        Assert.Equal(column, context.Model.FindEntityType("Image").FindProperty("Name").GetColumnName());
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void The_names_that_1_2_0_gave_are_corrected_in_place(Engine engine)
    {
        using var db = new TestDatabase(engine);
        var fixture = Repository.PathTo($"tests/EFCore.KeyConventions.Tests/Upgrading/1.2.0/KeyDefault.{engine}");
        db.Execute(File.ReadAllText(fixture + ".sql"));
        db.Project.Files["Snapshot"] = File.ReadAllText(fixture + ".snapshot");
        db.Execute(
            """
            INSERT INTO page (page_id) VALUES (1); INSERT INTO page_label (page_id, page_label_id) VALUES (1, 'de');
            INSERT INTO image (image_id) VALUES ('a.png'); INSERT INTO thumbnail (image_id) VALUES ('a.png')
            """
        );
        using var fresh = new TestDatabase(engine);
        fresh.Create(Labels).Dispose();

        using var context = db.MigrateTo(db.Styled(Labels));

        Assert.False(db.Project.WarnedOfDataLoss);
        Assert.Equal(fresh.Schema.ToString(), db.Schema.ToString());
        Assert.Equal(
            ["de|a.png"],
            db.Query("SELECT language, name FROM page_label, image JOIN thumbnail ON image_name = name")
        );
    }

    internal static void Labels(ModelBuilder model)
    {
        model.Bag("Page");
        var label = model.SharedTypeEntity<Dictionary<string, object>>("PageLabel").References("Page", "PageId");
        label.IndexerProperty<string>("Language").HasMaxLength(5).HasDefaultValue("en");
        label.HasKey("PageId", "Language");

        var image = model.SharedTypeEntity<Dictionary<string, object>>("Image");
        image.IndexerProperty<string>("Name").HasMaxLength(20).HasDefaultValueSql("''");
        image.HasKey("Name");
        var thumbnail = model.Bag("Thumbnail");
        thumbnail.IndexerProperty<string>("ImageName").HasMaxLength(20);
        thumbnail.HasOne("Image", null).WithMany().HasForeignKey("ImageName");
    }
}
