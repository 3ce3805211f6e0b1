using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Dialects.Sqlite;

/// <summary>Renames indexes, for which SQLite has no statement.</summary>
/// <param name="dialect">The dialect.</param>
/// <param name="found">A query for each index with its new name.</param>
internal sealed class SqliteIndexRenames(SqliteDialect dialect, string found)
{
    /// <summary>Has a row if the file has been analysed.</summary>
    private const string FindStatistics = "SELECT 1 FROM sqlite_master WHERE name = 'sqlite_stat1'";

    private readonly Provider _provider = dialect.Provider;

    public static async Task<bool> HasStatisticsAsync(Session session) =>
        await session.ReadAsync(FindStatistics).ConfigureAwait(false) is [_];

    /// <summary>A script cannot read a definition and run it, so it changes the names in the catalog.</summary>
    public string InCatalog() => dialect.Files.Fill("RenameIndexes", ("indexes", found));

    /// <summary>Creates each again from its own text, which a defensive connection allows too.</summary>
    public async Task RunAsync(Session session)
    {
        foreach (var statement in await StatementsAsync(session, isRollback: false).ConfigureAwait(false))
        {
            await session.ReadAsync(statement).ConfigureAwait(false);
        }
    }

    /// <param name="session">The connection.</param>
    /// <param name="isRollback">Whether the statements are to undo the renames that were asked for.</param>
    public async Task<List<string>> StatementsAsync(Session session, bool isRollback)
    {
        var hasStatistics = await HasStatisticsAsync(session).ConfigureAwait(false);
        var rows = await session.ReadAsync(dialect.Files.Fill("IndexTexts", ("indexes", found))).ConfigureAwait(false);
        var indexes = rows.Select(row => (Old: row[0]!, New: row[1]!, Text: row[2]!))
            .DistinctBy(index => index.New, dialect.Grammar.TableNames)
            .Where(index => index.Old != index.New)
            .ToList();
        var statistics = hasStatistics
            ? await session.ReadAsync("SELECT idx, tbl, stat FROM sqlite_stat1").ConfigureAwait(false)
            : [];
        return
        [
            .. indexes.Select(index => $"DROP INDEX {_provider.Quote(isRollback ? index.New : index.Old)}"),
            .. indexes.Select(index => isRollback ? index.Text : Named(index.Text, index.New)),
            .. from index in indexes
            join row in statistics on index.Old equals row[0]
            select $"INSERT INTO sqlite_stat1 VALUES ({_provider.Literal(row[1]!)}, {_provider.Literal(isRollback ? index.Old : index.New)}, {_provider.Literal(row[2] ?? "")})",
            .. hasStatistics ? ["ANALYZE sqlite_master"] : (string[])[],
        ];
    }

    // The catalog's text always starts with CREATE [UNIQUE] INDEX and the name.
    private string Named(string text, string name)
    {
        var tokens = dialect.Grammar.LexerFor().Read(text);
        var old = tokens[tokens.FindIndex(token => token.Is("index")) + 1];
        return text[..old.Start] + _provider.Quote(name) + text[old.End..];
    }
}
