using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Renames indexes and foreign keys. A primary key is always called PRIMARY, and a check cannot be renamed.</summary>
internal sealed class MySqlObjectRenames(MySqlFamilyDialect dialect, MigrationChanges changes)
{
    private readonly Provider _provider = dialect.Provider;

    /// <summary>Finds each in the catalog. One that has a wanted name, in any case, first makes room.</summary>
    public IEnumerable<MigrationOperation> ByLookUp(List<ObjectOperation> operations)
    {
        var renames = operations
            .Where(rename => rename.Signature.Kind is not (ConstraintKind.PrimaryKey or ConstraintKind.Check))
            .Select(WantedObject.Of)
            .ToList();
        var wanted = renames.Select(item => KeyOf(item, item.NewName)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var temporary = renames
            .Where(item => wanted.Contains(KeyOf(item, item.Name)))
            .Index()
            .ToDictionary(entry => entry.Item, entry => $"{RenameOrder.TemporaryPrefix}o{entry.Index + 1}");
        if (temporary.Count > 0)
        {
            yield return LookUp(
                "Moves these indexes and foreign keys out of the way of new names.",
                [.. temporary.Select(pair => pair.Key with { NewName = pair.Value })]
            );
        }

        if (renames.Count > 0)
        {
            var rest = renames.ConvertAll(item => item with { Name = temporary.GetValueOrDefault(item, item.Name) });
            yield return LookUp(
                "Gives these indexes and foreign keys their new names, whatever they are called now.",
                rest
            );
        }

        // An index's name is its table's own, and a foreign key's is the whole database's.
        static string KeyOf(WantedObject item, string? name) =>
            item.Signature.IsIndexed ? $"{item.Table.Name} {name}" : name!;
    }

    /// <summary>Plain statements. Indexes come first, or the server may give one the name of its foreign key.</summary>
    public IEnumerable<MigrationOperation> ByName(
        List<ObjectOperation> renames,
        List<ObjectOperation> whole,
        KnownDatabase known
    )
    {
        var rules = known
            .Read(dialect.Files.Fill("ForeignKeys"))
            .ToDictionary(row => row[1]!, row => row[4], StringComparer.OrdinalIgnoreCase);
        var foreignKeys = renames
            .Where(rename => rename.Signature.Kind == ConstraintKind.ForeignKey)
            .Select(Replace)
            .ToList();
        var indexes = renames
            .Select(rename => rename.Written)
            .OfType<RenameIndexOperation>()
            .SelectMany(InTwoStepsIfOnlyCased);
        return foreignKeys.Count == 0
            ? indexes
            : [.. indexes, Operations.Sql(dialect.WithoutForeignKeyChecks(string.Join('\n', foreignKeys)))];

        string Replace(ObjectOperation rename)
        {
            var ends = whole.First(other =>
                !other.Signature.IsIndexed && (other.Name == rename.Name || other.NewName == rename.NewName)
            );
            return ReplaceForeignKey(rename, ends.NewName!, rules[known.IsRollback ? ends.NewName! : ends.Name]);
        }
    }

    /// <summary>
    /// The server drops or renames an index that it made for a foreign key, once a new index or foreign key starts with the
    /// same column. Renaming such an index to its own name makes it an ordinary one, which stays.
    /// </summary>
    public IEnumerable<MigrationOperation> KeepAutomaticIndexes() =>
        from items in changes.Objects.GroupBy(item => item.Table)
        let table = items.Key
        let mapped = table.New is null ? null : changes.Model?.FindTable(table.New.Name, table.New.Schema)
        let rivals = items
            .Where(item => item.Old is null || !item.Signature.IsIndexed)
            .Select(item => item.Signature.Columns)
            .Concat(changes.Pairs.Where(pair => pair.Table == table).Select(pair => pair.Columns))
        from index in mapped?.Indexes ?? []
        where !index.IsUnique && !items.Any(item => item.Signature.IsIndexed && item.New == index.Name)
        where rivals.Any(columns => columns.Count > 0 && columns[0] == table.OldNameOf(index.Columns[0].Name))
        select new RenameIndexOperation
        {
            Table = table.Old.Name,
            Name = index.Name,
            NewName = index.Name,
        };

    private SqlOperation LookUp(string purpose, List<WantedObject> renames)
    {
        var statements = dialect.Files.Fill(
            "RenameObjects",
            ("unchecked_alter", _provider.Literal(dialect.UncheckedAlter)),
            ("objects", dialect.FindObjects(dialect.Wanted(renames))),
            ("foreign_keys", dialect.Files.Fill("ForeignKeys"))
        );
        return Operations.Sql(
            dialect.WithoutForeignKeyChecks(MySqlStatements.RunEach(dialect, purpose, statements, renames.Count))
        );
    }

    private static IEnumerable<MigrationOperation> InTwoStepsIfOnlyCased(RenameIndexOperation rename, int position)
    {
        var temporary = $"{RenameOrder.TemporaryPrefix}o{position + 1}";
        return rename.Name.Equals(rename.NewName, StringComparison.OrdinalIgnoreCase)
            ? [Step(rename.Name, temporary), Step(temporary, rename.NewName)]
            : [rename];

        RenameIndexOperation Step(string from, string to) =>
            new()
            {
                Table = rename.Table,
                Name = from,
                NewName = to,
            };
    }

    private string ReplaceForeignKey(ObjectOperation rename, string finalName, string? rules)
    {
        var key = changes
            .Model!.FindTable(rename.Table.Name, null)!
            .ForeignKeyConstraints.First(other => other.Name == finalName);
        var name = AfterRenameOf(changes.Tables.First(table => table.New == rename.Table), rename.Name);
        var isMariaDb = dialect is MariaDbDialect;
        var (drop, add) = isMariaDb ? (" IF EXISTS", " IF NOT EXISTS") : ("", "");
        string[] clauses =
        [
            $"{dialect.UncheckedAlter} {_provider.Quote(key.Table)} DROP FOREIGN KEY{drop} {_provider.Quote(name)}",
            $"ADD CONSTRAINT {_provider.Quote(rename.NewName!)} FOREIGN KEY{add} ({_provider.Quote(key.Columns)}) "
                + $"REFERENCES {_provider.Quote(key.PrincipalTable)} ({_provider.Quote(key.PrincipalColumns)}){rules};",
        ];
        if (name == rename.NewName)
        {
            return "DO 0;";
        }

        return isMariaDb
            ? string.Join(",\n    ", clauses)
            : MySqlStatements.RunIf(_provider, MySqlStatements.HasConstraint(_provider, key.Table.Name, name), clauses);
    }

    /// <summary>The server renames a foreign key that it has named after a table together with that table.</summary>
    public static string AfterRenameOf(TableChange table, string foreignKey) =>
        foreignKey.StartsWith($"{table.Old.Name}_ibfk_", StringComparison.Ordinal)
            ? table.New!.Name + foreignKey[table.Old.Name.Length..]
            : foreignKey;
}
