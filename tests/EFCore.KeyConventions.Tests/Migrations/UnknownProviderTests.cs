using Microsoft.EntityFrameworkCore.Migrations;

namespace EFCore.KeyConventions.Tests;

/// <summary>Oracle's provider stands for all that have no dialect. There is no Oracle server in the tests.</summary>
public class UnknownProviderTests
{
    private readonly Offline _oracle = new("Oracle");

    [SkippableFact]
    public void Values_stay_with_their_properties()
    {
        static void Model(ModelBuilder model) =>
            model.Bag("Node").References("Node", "NodeId").HasData(new { Id = 1 }, new { Id = 2, NodeId = 1 });
        using var keyed = _oracle.With(Convention.Casing | Convention.KeyNames, Model);
        var app = Project.Of(_oracle.With(Convention.Casing, Model), keyed);

        // These operations name no type, so another database can run them.
        using var db = new TestDatabase(Engine.PostgreSql);
        using var other = db.MigrateTo(db.With(Convention.Casing, Model));
        db.Project.Edit(db.AddMigration(db.Plain(Model)), _ => app.Files["Adopt"]);
        db.Project.Apply();

        Assert.False(app.WarnedOfDataLoss);
        Assert.DoesNotContain("migrationBuilder.Sql", app.Files["Adopt"]);
        Assert.Equal(["1|", "2|1"], db.Query("SELECT node_id, parent_node_id FROM node ORDER BY 1"));
    }

    [Fact]
    public void A_join_tables_key_is_not_removed_while_its_pair_may_repeat()
    {
        static void Model(ModelBuilder model) => model.Link("Post", "Tag");
        var (plain, styled) = (_oracle.Plain(Model), _oracle.Styled(Model));

        var error = Assert.Throws<InvalidOperationException>(() => plain.OperationsTo(styled));

        Assert.Contains("Nothing was changed.\nTable PostTag would lose its key", error.Message);
        Assert.Contains("First give the pair a unique index", error.Message);
        Assert.True(
            styled
                .GetService<IMigrationsModelDiffer>()
                .HasDifferences(plain.DesignModel().GetRelationalModel(), styled.DesignModel().GetRelationalModel())
        );
    }

    [Fact]
    public void With_a_unique_pair_the_key_is_removed_and_seed_rows_stay_in_both_directions()
    {
        static void Model(ModelBuilder model)
        {
            model.Link("Post", "Tag").HasIndex("PostId", "TagId").IsUnique();
            model
                .Bag("PostTag")
                .HasData(
                    new
                    {
                        Id = 1,
                        PostId = 1,
                        TagId = 1,
                    }
                );
            _ = (model.Bag("Post").HasData(new { Id = 1 }), model.Bag("Tag").HasData(new { Id = 1 }));
        }
        var (plain, styled) = (_oracle.Plain(Model), _oracle.Styled(Model));

        Assert.Contains("DropColumn Id", plain.StepsTo(styled));
        Assert.DoesNotContain(plain.StepsTo(styled).Concat(styled.StepsTo(plain)), step =>
            step.EndsWith("Data", StringComparison.Ordinal)
        );
        Assert.Contains("DROP COLUMN \"Id\"", Project.Of(plain, styled).Script());
    }

    [Fact]
    public void A_sequence_is_renamed_and_does_not_start_over()
    {
        static void Model(ModelBuilder model) => model.HasSequence<int>("OrderNumbers");

        Assert.Equal(
            ["RenameSequence OrderNumbers"],
            _oracle.Plain(Model).StepsTo(_oracle.Styled(Model, style => style.OverrideExplicitNames()))
        );
    }
}
