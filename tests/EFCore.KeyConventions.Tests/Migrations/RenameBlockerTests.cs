using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

/// <summary>SQL Server and MySQL refuse to rename what SQL in the schema uses.</summary>
public class RenameBlockerTests
{
    private readonly Offline _server = new("SqlServer");

    [Theory]
    [InlineData("SqlServer", "[UnitPrice]")]
    [InlineData("MySql", "`UnitPrice`")]
    public void What_uses_a_column_is_dropped_before_its_rename_and_added_after(string provider, string column)
    {
        void Model(ModelBuilder model)
        {
            var items = Items(model, "UnitPrice").ToTable(table => table.HasCheckConstraint("CK", $"{column} > 0"));
            items.IndexerProperty<int>("TwiceThat").HasComputedColumnSql($"{column} * 2");
            items.HasIndex("TwiceThat");
        }

        var source = new Offline(provider);
        var (plain, cased) = (source.Plain(Model), source.With(Convention.Casing, Model));

        Assert.Equal(
            [
                "DropCheckConstraint CK",
                "DropIndex IX_item_TwiceThat",
                "DropColumn TwiceThat",
                "RenameColumn UnitPrice",
                "AddColumn twice_that",
                "AddCheckConstraint CK",
                "CreateIndex ix_item_twice_that",
            ],
            plain.StepsTo(cased)
        );
        Assert.Contains(
            "unit_price",
            plain.OperationsTo(cased).OfType<AddColumnOperation>().Single().ComputedColumnSql
        );
        Assert.DoesNotContain(plain.OperationsTo(cased), operation => operation.IsDestructiveChange);
    }

    [Fact]
    public void So_is_SQL_whose_text_stays_the_same()
    {
        static void Model(ModelBuilder model)
        {
            var items = Items(model, "Price", "stock").ToTable(table => table.HasCheckConstraint("CK", "price > 0"));
            items.ToTable(table => table.HasCheckConstraint("Untouched", "stock > 0"));
            items.IndexerProperty<int>("twice").HasComputedColumnSql("price * 2");
            items.IndexerProperty<int>("spare").HasComputedColumnSql("stock - 1");
            items.HasIndex(["stock"], "filtered").HasFilter("price > 0");
            items.HasIndex(["stock"], "plain");
        }

        Assert.Equal(
            [
                "DropCheckConstraint CK",
                "DropIndex filtered",
                "DropColumn twice",
                "RenameColumn Price",
                "AddColumn twice",
                "AddCheckConstraint CK",
                "CreateIndex filtered",
            ],
            _server.Plain(Model).StepsTo(_server.With(Convention.Casing, Model))
        );
    }

    [Theory]
    [InlineData("SqlServer", "DropColumn TwiceStock, AddColumn twice_stock")]
    [InlineData("MySql", "RenameColumn TwiceStock")]
    public void SQL_Server_cannot_rename_a_computed_column_even_where_its_inputs_stay(string provider, string steps)
    {
        static void Model(ModelBuilder model) =>
            Items(model, "stock").IndexerProperty<int>("TwiceStock").HasComputedColumnSql("stock * 2");
        var source = new Offline(provider);

        Assert.Equal(steps.Split(", "), source.Plain(Model).StepsTo(source.With(Convention.Casing, Model)));
    }

    [Fact]
    public void A_check_and_an_index_that_include_such_a_column_go_and_come_with_it_but_not_their_namesakes()
    {
        static void Model(ModelBuilder model)
        {
            var items = Items(model, "Price", "stock").ToTable(table => table.HasCheckConstraint("ck", "twice > 0"));
            items.IndexerProperty<int>("twice").HasComputedColumnSql("Price * 2", stored: true);
            SqlServerIndexBuilderExtensions.IncludeProperties(items.HasIndex(["stock"], "ByStock"), "twice");
            Items(model, "box", ["stock"]).HasIndex(["stock"], "ByStock");
        }

        Assert.Equal(
            [
                "DropCheckConstraint ck",
                "DropIndex ByStock",
                "DropColumn twice",
                "RenameColumn Price",
                "RenameIndex ByStock",
                "AddColumn twice",
                "AddCheckConstraint ck",
                "CreateIndex by_stock",
            ],
            _server.Plain(Model).StepsTo(_server.With(Convention.Casing, Model, style => style.OverrideExplicitNames()))
        );
    }

    [SkippableFact]
    public void Computed_columns_that_use_each_other_come_back_in_their_order_with_their_values()
    {
        static Action<ModelBuilder> Model(bool changed) =>
            model =>
            {
                var items = Items(model, "UnitPrice");
                items
                    .IndexerProperty<int>("twice")
                    .HasComputedColumnSql(changed ? "`UnitPrice` * 2 + `fee`" : "`UnitPrice` * 2");
                items.IndexerProperty<int>("twice_more").HasComputedColumnSql("`twice` * 2");
                _ = changed ? items.IndexerProperty<int>("fee").HasDefaultValue(1) : null;
            };
        using var db = new TestDatabase(Engine.MySql);
        using var plain = db.MigrateTo(db.Plain(Model(changed: false)));
        using var cased = db.With(Convention.Casing, Model(changed: true));
        db.Execute("INSERT INTO item (UnitPrice) VALUES (5)");

        db.MigrateTo(cased);

        Assert.Equal(
            [
                "DropColumn twice_more",
                "DropColumn twice",
                "RenameColumn UnitPrice",
                "AddColumn fee",
                "AddColumn twice",
                "AddColumn twice_more",
            ],
            plain.StepsTo(cased)
        );
        Assert.Equal(["5|11|22"], db.Query("SELECT unit_price, twice, twice_more FROM item"));
    }

    [Fact]
    public void A_column_that_stops_being_computed_is_not_dropped_since_it_may_keep_its_values()
    {
        static Action<ModelBuilder> Model(string? sql) =>
            model =>
                Items(model, "Price", "twice")
                    .Property("twice")
                    .HasComputedColumnSql(sql, stored: sql is null ? null : true);
        var source = new Offline("MySql");

        Assert.DoesNotContain(
            "DropColumn twice",
            source.Plain(Model("Price * 2")).StepsTo(source.With(Convention.Casing, Model(null)))
        );
    }

    [Fact]
    public void A_check_that_has_no_name_to_be_dropped_by_stops_the_migration_until_it_is_edited()
    {
        static Action<ModelBuilder> Model(string sql) =>
            model =>
            {
                var root = model
                    .Entity<Kitchen.Appliance>()
                    .UseTpcMappingStrategy()
                    .ToTable(table => table.HasCheckConstraint("CK", sql));
                _ = (root.Property<int>("PowerWatts"), model.Entity<Kitchen.Oven>());
            };
        var (plain, cased) = (
            _server.Plain(Model("[PowerWatts] > 0")),
            _server.With(Convention.Casing, Model("[PowerWatts] > 0"))
        );
        // EF cannot read the snapshot that it writes for such a check, so no migration can be made of this.
        Assert.Contains(
            plain.OperationsTo(cased).OfType<SqlOperation>(),
            stop => stop.Sql.Contains("Table Oven has an unnamed check")
        );
    }

    [Theory]
    [InlineData("NEXT VALUE FOR [Numbers]", "NEXT VALUE FOR [numbers]", false)]
    [InlineData("NEXT VALUE FOR [Numbers]", "NEXT VALUE FOR [numbers]", true)]
    [InlineData("NEXT VALUE FOR numbers", "NEXT VALUE FOR numbers", false)]
    public void A_default_lets_go_of_its_sequence_while_that_is_renamed(string before, string after, bool named)
    {
        void Model(ModelBuilder model)
        {
            _ = (
                model.HasSequence<int>("Numbers"),
                model.HasSequence<int>("others"),
                model.UseNamedDefaultConstraints(named)
            );
            Items(model, "serial").Property<int>("serial").HasDefaultValueSql(before);
            Items(model, "other").Property<int>("other").HasDefaultValueSql("NEXT VALUE FOR others");
        }

        var (plain, cased) = (
            _server.Plain(Model),
            _server.With(Convention.Casing, Model, style => style.OverrideExplicitNames())
        );

        Assert.Equal(["AlterColumn serial", "RenameSequence Numbers", "AlterColumn serial"], plain.StepsTo(cased));
        Assert.Equal(
            [(before, null), (null, after)],
            plain
                .OperationsTo(cased)
                .OfType<AlterColumnOperation>()
                .Select(alter => (alter.OldColumn.DefaultValueSql, alter.DefaultValueSql))
        );
        Assert.DoesNotContain("DROP CONSTRAINT [DF_", Project.Of(plain, cased).Script());
        Assert.Contains($"DEFAULT ({after}) FOR [serial];\n", Project.Of(plain, cased).Script());
    }

    private static EntityTypeBuilder<Dictionary<string, object>> Items(
        ModelBuilder model,
        params string[] properties
    ) => Items(model, "item", properties);

    private static EntityTypeBuilder<Dictionary<string, object>> Items(
        ModelBuilder model,
        string table,
        string[] properties
    )
    {
        var items = model.Bag(table, properties);
        items.Property<int>("Id").HasColumnName("id");
        return items;
    }
}
