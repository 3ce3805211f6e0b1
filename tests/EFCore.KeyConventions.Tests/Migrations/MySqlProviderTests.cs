namespace EFCore.KeyConventions.Tests;

public class MySqlProviderTests
{
    [SkippableTheory]
    [OnMariaDbAndMySql]
    [InlineData(Engine.OracleMySql)]
    public void Keys_are_still_generated_after_adoption_and_after_going_back(Engine engine)
    {
        static void Model(ModelBuilder model) => model.Bag("Orders", "Total").Property<int>("Total").HasDefaultValue(5);
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Model));
        using var styled = db.Styled(Model);

        db.Execute("INSERT INTO Orders () VALUES ()");

        db.MigrateTo(styled);
        db.Execute("INSERT INTO `order` () VALUES (), ()");
        db.MigrateTo(plain);
        db.Execute("INSERT INTO Orders () VALUES ()");

        Assert.Equal(["1|5", "2|5", "3|5", "4|5"], db.Query("SELECT Id, Total FROM Orders ORDER BY Id"));
    }

    [Theory]
    [InlineData("5.7.44-mysql", "MySQL 8.0")]
    [InlineData("10.4.34-mariadb", "MariaDB 10.5.2")]
    [InlineData("10.5.1-mariadb", "MariaDB 10.5.2")]
    public void A_server_that_would_lose_a_generated_key_is_refused_with_the_lowest_version(
        string version,
        string lowest
    )
    {
        static void Model(ModelBuilder model) => model.Bag("Orders");
        var server = new Offline(version);

        var error = Assert.Throws<InvalidOperationException>(() =>
            Project.Of(server.Plain(Model), server.Styled(Model))
        );

        Assert.Contains("Renaming the column order.Id", error.Message);
        Assert.Contains($"would lose its generated values. It takes {lowest} or later.", error.Message);
    }

    [Theory]
    [InlineData("5.7.44-mysql", "Title")]
    [InlineData("8.0.0-mysql", "Id")]
    [InlineData("10.5.2-mariadb", "Id")]
    public void A_rename_that_loses_nothing_is_not_refused(string version, string property)
    {
        Action<ModelBuilder> Model(string column) =>
            model =>
            {
                model.Bag("Orders").IndexerProperty<string>("Title");
                model.Bag("Orders").Property(property).HasColumnName(column);
            };
        var server = new Offline(version);

        var app = Project.Of(server.Styled(Model("a")), server.Styled(Model("b")));

        Assert.Contains("RenameColumn", app.Files["Adopt"]);
    }

    [Fact]
    public void Oracles_provider_keeps_the_SQL_and_the_names_that_were_released()
    {
        using var context = new Offline("OracleMySql").Styled(model =>
        {
            model
                .Bag("Items", "Year", "Next")
                .ToTable("item", "one")
                .Property("Next")
                .HasComputedColumnSql("`Year` + 1");
            model.Bag("Item").Metadata.SetSchema("two");
        });
        var tables = context.DesignModel().GetRelationalModel().Tables.ToList();

        Assert.Equal(["one.item", "two.item"], tables.Select(table => table.SchemaQualifiedName));
        Assert.Equal("`Year` + 1", tables[0].FindColumn("next").ComputedColumnSql);
    }
}
