using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Rollout;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Creates and drops compatibility views, and keeps the time without one short.</summary>
internal sealed class MySqlOldViews(MySqlFamilyDialect dialect, MigrationChanges changes)
{
    public IEnumerable<MigrationOperation> Create(List<OldView> views)
    {
        var rows = views.SelectMany(view => view.Table.Columns.Select(column => RowOf(view, column.Name))).ToList();
        var names = views.ConvertAll(view => view.Name);
        var served = rows.Exists(row => row[^1] is not null)
            ? dialect.Files.Fill("ServedName", ("views", dialect.List(names)))
            : "NULL";
        var query = dialect.Files.Fill(
            "CreateOldViews",
            ("names", dialect.Rows(5, rows)),
            ("tables", dialect.List(views.Select(view => view.Table.Name))),
            ("served_name", served)
        );
        var sql = MySqlStatements.RunEach(dialect, "Creates the compatibility views.", query, views.Count);
        return [ReloadTriggers(names), Operations.Sql(sql).With(MySqlConditions.CreatesViews, names.ToArray())];
    }

    public IEnumerable<MigrationOperation> Drop(List<TableName> views) =>
        [.. views.Select(Drop), ReloadTriggers(views.Select(view => view.Name))];

    /// <summary>Old code fails while neither a table nor its view has the old name, so this puts those statements together.</summary>
    public List<MigrationOperation> TableByTable(List<MigrationOperation> body)
    {
        var start = body.FindIndex(MySqlConditions.IsMove);
        if (start < 0)
        {
            return body;
        }

        var moves = body.Skip(start)
            .TakeWhile(operation => MySqlConditions.IsMove(operation) || operation is OldViewOperation)
            .ToList();
        var drops = body.Take(start).Where(operation => operation is OldViewOperation).ToList();
        var steps = new TableSteps(changes, dialect.Provider.Database.Lexer).Divide(drops.Concat(moves));
        return
        [
            .. body.Take(start).Except(drops),
            .. steps.SelectMany(step => step.Operations),
            .. body.Skip(start + moves.Count),
        ];
    }

    /// <summary>The views to create again at the end, because a rename that was added by hand comes after them.</summary>
    public IEnumerable<MigrationOperation> BrokenByLaterRenames(List<MigrationOperation> body)
    {
        foreach (var (position, operation) in body.Index())
        {
            if (operation is OldViewOperation { Creates: true } creation)
            {
                var table = changes.ViewsAfter.Find(view => view.View == creation.View)?.Table.Name;
                if (body.Skip(position).OfType<RenameColumnOperation>().Any(rename => rename.Table == table))
                {
                    yield return creation;
                }
            }
        }
    }

    // When a migration is run again, a table may have the name by now.
    private SqlOperation Drop(TableName view)
    {
        var isNoTable = "NOT " + MySqlStatements.HasTable(dialect.Provider, view.Name);
        return Operations.Sql(
            MySqlStatements.RunIf(dialect.Provider, isNoTable, OldView.DropSql(view, dialect.Provider))
        );
    }

    /// <summary>A column without an old name has the name from before the migration, unless the migration adds it.</summary>
    private string?[] RowOf(OldView view, string column)
    {
        var oldName = view.Columns.GetValueOrDefault(column);
        var formerName = oldName is null ? changes.FormerNameOf(view.Table, column) : null;
        return [view.Name, view.Table.Name, column, oldName, formerName];
    }

    private SqlOperation ReloadTriggers(IEnumerable<string> views) =>
        Operations.Sql(
            dialect.Files.Fill("ReloadTriggers", ("views", dialect.Rows(1, views.Select(name => new[] { name }))))
        );
}
