using System.Text.RegularExpressions;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Puts together the query for all that would make a migration fail midway, from the parts that can apply to it.</summary>
internal sealed partial class MySqlProblems(MySqlFamilyDialect dialect, Inspector inspector, bool endsNames)
{
    private readonly MigrationChanges _changes = inspector.Changes;
    private readonly SqlFiles _files = dialect.Files;

    // MariaDB carries a rename into expressions by itself.
    private bool MayBeMySql => dialect.SqlOnRename == SqlOnRename.Blocks;

    private string DroppedTables =>
        InLowerCase(_changes.Tables.Where(table => table.New is null).Select(table => table.Old.Name));

    public string Query()
    {
        var parts = string.Concat(Parts().Select(part => "\n" + part)) + inspector.RowsForGuard();
        (string Name, Func<string> Query)[] shared =
        [
            ("grants", () => _files.Fill("Grants")),
            ("real_objects", () => _files.Fill("Objects")),
            ("real_constraints", () => _files.Fill("Constraints")),
            // Its one reader is inside a comment for MySQL 8.4, which a name with */ in it would end.
            ("altered", () =>
                _files.Fill("Altered", ("tables", InLowerCase(_changes.Tables.Select(table => table.Old.Name))))
            ),
        ];
        var used = shared
            .Where(table => Regex.IsMatch(parts, $@"(FROM|JOIN) {table.Name}\b"))
            .Select(table => $",\n{table.Name} AS (\n{table.Query()}\n)");
        return _files.Fill(
            "Problems",
            ("changes", dialect.Rows(5, ChangeRows())),
            ("more_tables", string.Concat(used)),
            ("more", parts)
        );
    }

    private IEnumerable<string> Parts()
    {
        var columns = _changes.Tables.SelectMany(table => table.Columns).ToList();
        var renamesTables = _changes.Tables.Exists(table => table.IsRenamed);
        var dropsColumns = _changes.Tables.Exists(table => table.DroppedColumns.Count > 0);
        var dropsChecks = _changes.Objects.Exists(item => item is { New: null, Signature.Kind: ConstraintKind.Check });
        var held = ("held", _files.Fill("HeldPrivileges"));
        var dropped = ("dropped", InLowerCase(DroppedNames()));
        (bool Applies, string File, (string, string) Value)[] parts =
        [
            (_changes.Tables.Exists(IsServedInOtherCase), "ServedInOtherCase", default),
            (
                dialect is not MySqlDialect && columns.Exists(column => column.Action != "rename"),
                "SystemVersioning",
                default
            ),
            (_changes.Tables.Exists(LeavesGrantsBehind), "GrantsOnOldNames", default),
            (endsNames, "Privileges", held),
            (renamesTables, "AutomaticNames", default),
            (columns.Count > 0 || renamesTables, "Engines", default),
            (columns.Exists(column => column.Old == "FTS_DOC_ID"), "FullTextIds", default),
            (_changes.Pairs.Count > 0, "PairSizes", default),
            (
                MayBeMySql && _changes.Objects.Exists(item => item.Signature.Kind == ConstraintKind.ForeignKey),
                "ReferencesPrivilege",
                held
            ),
            (ReplacedColumns().Any(), "ReplacedColumns", ("commented", InLowerCase(CommentedColumns()))),
            (dropsColumns, "DependentsOfKeys", dropped),
            (MayBeMySql && (dropsColumns || columns.Exists(column => column.Old is not null)), "Expressions", dropped),
            (MayBeMySql && dropsChecks, "UnenforcedChecks", dropped),
            (MayBeMySql && columns.Exists(column => column.Old == "my_row_id"), "GeneratedKeys", default),
            (MayBeMySql, "LooseForeignKeys", default),
        ];
        string?[] withRows = [TakenNames(), TakenCheckNames(), MissingChecks(), RowSizes()];
        return parts
            .Where(part => part.Applies)
            .Select(part => _files.Fill(part.File, part.Value))
            .Concat(withRows.OfType<string>());
    }

    private IEnumerable<string?[]> ChangeRows()
    {
        var freed = inspector.FreedNames().ToLookup(name => name.Table, name => name.Name);
        foreach (var (action, table, column, newName) in inspector.NameChanges())
        {
            var isKey = column?.Old is { } old && old == table.RemovedKey;
            var alike = freed[column is null ? null : table.Old]
                .Where(name => name.Equals(newName, StringComparison.OrdinalIgnoreCase));
            yield return
            [
                isKey ? "drop key" : action,
                table.Old.Name,
                column?.Old ?? column?.New,
                newName,
                alike.MaxBy(name => name == newName),
            ];
        }

        foreach (var (table, column) in ReplacedColumns())
        {
            yield return ["replace", table.Old.Name, column, null, null];
        }

        foreach (var table in _changes.Tables.Where(_changes.IsServed))
        {
            yield return ["serve", table.Old.Name, null, table.New!.Name, null];
        }

        foreach (
            var (table, column) in _changes.Pairs.SelectMany(pair =>
                pair.Columns.Select(column => (pair.Table, column))
            )
        )
        {
            yield return ["pair", table.Old.Name, column, null, null];
        }

        var keyRenames = new MySqlKeyRenames(
            dialect.Provider,
            MayBeMySql ? _changes.Model : null,
            inspector.Migration.Body
        );
        foreach (var (table, column) in keyRenames.ColumnsThatChangeCase())
        {
            var old = _changes.Tables.Find(other => other.New?.Name == table)?.Old.Name ?? table;
            yield return ["change case", old, column, column, column];
        }
    }

    /// <summary>The generated columns that are dropped and added again, by their old names.</summary>
    private IEnumerable<(TableChange Table, string Column)> ReplacedColumns() =>
        _changes.Tables.SelectMany(table =>
            table.DroppedColumns.Where(column => table.NewNameOf(column) is not null).Select(column => (table, column))
        );

    private IEnumerable<string> CommentedColumns() =>
        ReplacedColumns()
            .Where(item =>
                _changes
                    .Model?.FindTable(item.Table.New!.Name, null)
                    ?.FindColumn(item.Table.NewNameOf(item.Column)!)
                    ?.Comment
                    is not null
            )
            .Select(item => $"{item.Table.Old.Name}.{item.Column}");

    private string? MissingChecks()
    {
        var checks = _changes.Objects.FindAll(item => item.Signature.Kind == ConstraintKind.Check);
        var replaced = checks.FindAll(check =>
            check.New is null && checks.Exists(other => other.Old is null && other.Table == check.Table)
        );
        var rows = replaced.Select(check => new[] { check.Table.Old.Name, check.Old });
        return replaced.Count == 0 ? null : _files.Fill("MissingChecks", ("wanted", dialect.Rows(2, rows)));
    }

    private bool IsServedInOtherCase(TableChange table) =>
        _changes.IsServed(table) && table.Old.Name.Equals(table.New!.Name, StringComparison.OrdinalIgnoreCase);

    private bool LeavesGrantsBehind(TableChange table) =>
        !_changes.IsServed(table) && (table.IsRenamed || table.Columns.Any(column => column.Action == "rename"));

    /// <summary>The checks, indexes and columns that the migration drops, each as <c>table.name</c>.</summary>
    private IEnumerable<string> DroppedNames() =>
        _changes
            .Objects.Where(item => item.New is null)
            .Select(item => $"{item.Table.Old.Name}.{item.Old}")
            .Concat(
                _changes.Tables.SelectMany(table => table.DroppedColumns.Select(column => $"{table.Old.Name}.{column}"))
            );

    private string? TakenNames()
    {
        var rows = NewObjects()
            .Where(item =>
                item.Signature is { Kind: not (ConstraintKind.PrimaryKey or ConstraintKind.Check), Columns.Count: > 0 }
            )
            .Select(item =>
                new[]
                {
                    item.Table.Old.Name,
                    item.Signature.Description,
                    string.Join(',', item.Signature.Columns),
                    item.New,
                }
            )
            .ToList();
        return rows.Count == 0
            ? null
            : _files.Fill("TakenNames", ("wanted", dialect.Rows(4, rows)), ("dropped", DroppedTables));
    }

    // On MySQL, a check's name is the whole database's.
    private string? TakenCheckNames()
    {
        var names = NewObjects()
            .Where(item => MayBeMySql && item.Signature.Kind == ConstraintKind.Check)
            .Select(item => item.New!)
            .ToList();
        return names.Count == 0
            ? null
            : _files.Fill("TakenCheckNames", ("names", InLowerCase(names)), ("dropped", DroppedTables));
    }

    /// <summary>The objects that get a name which the migration does not free first.</summary>
    private IEnumerable<ObjectChange> NewObjects()
    {
        var freed = _changes.Objects.Select(item => NameOf(item, item.Old)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return _changes.Objects.Where(item => item.New is not null && !freed.Contains(NameOf(item, item.New)));

        static string NameOf(ObjectChange item, string? name) =>
            item.Signature.IsIndexed ? $"{item.Table.Old.Name}.{name}" : $"{name}";
    }

    // A table that also loses columns may have the room.
    private string? RowSizes()
    {
        var added =
            from table in _changes.Tables
            where table.New is not null && table.DroppedColumns.Count == 0
            from column in table.Columns
            where column.Old is null
            let type = StoreType()
                .Match(_changes.Model?.FindTable(table.New!.Name, null)?.FindColumn(column.New!)?.StoreType ?? "")
            where type.Success
            let size = type.Groups[2].Value is { Length: > 0 } given ? given : "0"
            select new[] { table.Old.Name, type.Groups[1].Value.ToLowerInvariant(), size };
        var rows = added.ToList();
        return rows.Count == 0 ? null : _files.Fill("RowSizes", ("added", dialect.Rows(3, rows)));
    }

    private string InLowerCase(IEnumerable<string> names) =>
        dialect.List(names.Select(name => name.ToLowerInvariant()));

    [GeneratedRegex(@"^(\w+)(?:\((\d+))?")]
    private static partial Regex StoreType();
}
