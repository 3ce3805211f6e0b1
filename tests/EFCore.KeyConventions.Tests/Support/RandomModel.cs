using CsCheck;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace EFCore.KeyConventions.Tests;

/// <summary>A drawn model with seed data. Names come from small pools, so that they often collide.</summary>
public sealed record RandomModel(RandomModel.Table[] Tables, RandomModel.Join[] Joins)
{
    private static readonly string[] TableNames =
    [
        "Bug",
        "Bugs",
        "Person",
        "People",
        "Node",
        "NodeItem",
        "Node_Item",
        "Status",
        "Items",
        "Item",
    ];
    private static readonly string[] ColumnNames =
    [
        "BugId",
        "NodeId",
        "ItemId",
        "Item_Id",
        "ParentNodeId",
        "PersonId",
        "FirstName",
        "First_Name",
        "Created",
        "UpdatedBy",
        "OwnerId",
        "ItemsId",
    ];

    public static Gen<RandomModel> Gen =>
        from names in CsCheck.Gen.Shuffle(TableNames.ToArray(), 2, 4)
        let tables = names.ToArray()
        from columns in CsCheck.Gen.Shuffle(ColumnNames.ToArray(), 0, 4).Select(drawn => drawn.ToArray()).Array[
            tables.Length
        ]
        from targets in CsCheck.Gen.Int[-tables.Length, tables.Length - 1].Array[4].Array[tables.Length]
        from seeded in CsCheck.Gen.Bool.Array[tables.Length]
        from joins in CsCheck
            .Gen.Select(CsCheck.Gen.OneOf(tables), CsCheck.Gen.OneOf(tables), CsCheck.Gen.Enum<JoinKey>())
            .Array[0, 2]
        select new RandomModel(
            [
                .. tables.Select(
                    (name, i) =>
                        new Table(
                            name,
                            [
                                .. columns[i]
                                    .Select(
                                        (column, j) =>
                                            new Column(
                                                column,
                                                targets[i][j] < 0 || targets[i][j] > i ? null : tables[targets[i][j]]
                                            )
                                    ),
                            ],
                            seeded[i]
                        )
                ),
            ],
            [.. joins.Select((link, i) => new Join("Link" + (char)('A' + i), link.Item1, link.Item2, link.Item3))]
        );

    public enum JoinKey
    {
        Discovered,
        Seeded,
        Explicit,
        Pair,
    }

    public void Build(ModelBuilder model) => Build(model, Refactoring.None);

    public void Build(ModelBuilder model, Refactoring names)
    {
        foreach (var table in Tables)
        {
            var entity = Entity(model, table.Name, names);
            entity.HasKey(Property<int>(entity, table.Name, "Id", names));
            foreach (var column in table.Columns)
            {
                var property = Property<int?>(entity, table.Name, column.Name, names);
                _ = column.Principal is null ? null : entity.References(names.Class(column.Principal), property);
            }

            var seed = Row(table, id: 9).ToDictionary(cell => names.Property(table.Name, cell.Key), cell => cell.Value);
            entity.HasData(table.IsSeeded ? [seed] : []);
        }

        foreach (var join in Joins)
        {
            var entity = Entity(model, join.Name, names);
            entity.IndexerProperty<int>("Id");
            entity.IndexerProperty<int>("LeftId");
            entity.IndexerProperty<int>("RightId");
            entity.HasOne(names.Class(join.Left), null).WithMany().HasForeignKey("LeftId");
            entity.HasOne(names.Class(join.Right), null).WithMany().HasForeignKey("RightId");
            _ =
                join.Key == JoinKey.Explicit ? entity.HasKey("Id")
                : join.Key == JoinKey.Pair ? entity.HasKey("RightId", "LeftId")
                : null;
            if (
                join.Key == JoinKey.Seeded
                && Tables
                    .Where(table => table.Name == join.Left || table.Name == join.Right)
                    .All(table => table.IsSeeded)
            )
            {
                entity.HasData(
                    new
                    {
                        Id = 5,
                        LeftId = 9,
                        RightId = 9,
                    }
                );
            }
        }
    }

    /// <summary>Adds rows in which no two columns hold the same values, so that any mix-up shows.</summary>
    public void Fill(DbContext context)
    {
        foreach (var table in Tables)
        {
            foreach (var id in (int[])[1, 2, 3])
            {
                context.Set<Dictionary<string, object>>(table.Name).Add(Row(table, id));
                context.SaveChanges();
            }
        }

        foreach (var join in Joins)
        {
            context
                .Set<Dictionary<string, object>>(join.Name)
                .AddRange(
                    new()
                    {
                        ["Id"] = 11,
                        ["LeftId"] = 1,
                        ["RightId"] = 2,
                    },
                    new()
                    {
                        ["Id"] = 12,
                        ["LeftId"] = 3,
                        ["RightId"] = 2,
                    }
                );
        }

        context.SaveChanges();
    }

    public override string ToString() =>
        string.Join(
            "; ",
            Tables
                .Select(table =>
                    $"{table.Name}({string.Join(", ", table.Columns.Select(column => $"{column.Name}>{column.Principal}"))}){(table.IsSeeded ? "*" : "")}"
                )
                .Concat(Joins.Select(join => join.ToString()))
        );

    // What is renamed is pinned to the name that it had. What is moved needs no pin.
    private static EntityTypeBuilder<Dictionary<string, object>> Entity(
        ModelBuilder model,
        string name,
        Refactoring names
    )
    {
        var entity = model.SharedTypeEntity<Dictionary<string, object>>(names.Class(name));
        return entity.Metadata.GetTableName() == name ? entity : entity.ToTable(name);
    }

    private static string Property<T>(EntityTypeBuilder entity, string table, string name, Refactoring names)
    {
        var property = entity.IndexerProperty<T>(names.Property(table, name));
        _ = property.Metadata.Name == name ? property : property.HasColumnName(name);
        return property.Metadata.Name;
    }

    // A reference points at an earlier row, by a pattern that differs for each column.
    private static Dictionary<string, object> Row(Table table, int id) =>
        table
            .Columns.Select(
                (column, i) =>
                    (
                        column.Name,
                        Value: column.Principal is null ? (100 * (i + 1)) + id
                        : id is 1 or 9 || ((i + 1) & (id - 1)) == 0 && i < 3 ? null
                        : (object)(i < 3 ? 1 : id - 1)
                    )
            )
            .Append(("Id", id))
            .ToDictionary();

    public sealed record Table(string Name, Column[] Columns, bool IsSeeded);

    public sealed record Column(string Name, string? Principal);

    public sealed record Join(string Name, string Left, string Right, JoinKey Key);
}

public static class Seeded
{
    /// <summary>Multiplies the number of draws in the tests that migrate a database for each.</summary>
    public static int Factor =>
        int.Parse(Environment.GetEnvironmentVariable("KEYCONVENTIONS_DRAW_FACTOR") ?? "1", null);

    /// <summary>Runs a check on the same draws each time. CsCheck's own seed fixes only the first.</summary>
    public static void ForEach<T>(Gen<T> gen, int count, Action<T> check, uint seed = 1)
    {
        var random = new PCG(seed, 20261220);
        for (var i = 0; i < count; i++)
        {
            var value = gen.Generate(random, null, out _);
            try
            {
                check(value);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Draw {i} failed: {value}", error);
            }
        }
    }
}
