using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>Gives the sequences and NOT NULL constraints that PostgreSQL has named the names that it would give them now.</summary>
internal sealed class GeneratedNameRenames(
    PostgreSqlDialect dialect,
    PostgreSqlBlocks blocks,
    MigrationChanges changes,
    KnownDatabase? known
)
{
    private readonly PostgreSqlQueries _queries = new(dialect);
    private readonly ILookup<TableChange, GeneratedName> _possible = GeneratedNames
        .In(changes)
        .ToLookup(name => name.Table);

    /// <summary>It comes after the renames of these tables and their columns.</summary>
    public IEnumerable<MigrationOperation> Rename(List<TableChange> tables)
    {
        var names = tables.SelectMany(table => _possible[table]).ToList();
        if (names.Count == 0)
        {
            return [];
        }

        if (known is not null)
        {
            return ByName(names, known).Select(Operations.Sql);
        }

        return
        [
            blocks.Over(
                "Renames what PostgreSQL has named after tables and columns.",
                "RenameGeneratedNames",
                names.ConvertAll(_queries.RowAfter),
                rows => [("rows", _queries.FindGeneratedNames(rows))]
            ),
        ];
    }

    // The way back undoes what the adoption will do to the database as it is now.
    private IEnumerable<string> ByName(List<GeneratedName> names, KnownDatabase database)
    {
        var rows = names.ConvertAll(name =>
            database.IsRollback
                ? _queries.RowAfter(name with { Old = name.New, New = name.Old })
                : _queries.RowBefore(name)
        );
        var byRelation = names.Zip(rows).ToLookup(pair => pair.Second[0], pair => pair.First.Table);
        var found = database.Read(_queries.FindGeneratedNames(dialect.Rows(5, rows)));
        var provider = dialect.Provider;
        foreach (var row in database.IsRollback ? Enumerable.Reverse(found) : found)
        {
            var table = byRelation[row[0]].First().New!;
            var (from, to) = database.IsRollback ? (row[3]!, row[2]!) : (row[2]!, row[3]!);
            yield return row[1] == "seq"
                ? $"ALTER SEQUENCE {provider.Quote(from, table.Schema)} RENAME TO {provider.Quote(to)};"
                : $"ALTER TABLE {table.QuotedBy(provider)} RENAME CONSTRAINT {provider.Quote(from)} TO {provider.Quote(to)};";
        }
    }
}
