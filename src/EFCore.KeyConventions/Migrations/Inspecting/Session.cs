using System.Data.Common;
using System.Globalization;
using System.Text;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>Runs SQL on a context's open connection, through EF's logging and interceptors.</summary>
/// <param name="Context">The context.</param>
/// <param name="Connection">Its connection.</param>
/// <param name="IsAsync">If false, each task has finished when it is returned.</param>
/// <param name="CancellationToken">Cancels the queries.</param>
internal sealed record Session(
    DbContext Context,
    IRelationalConnection Connection,
    bool IsAsync,
    CancellationToken CancellationToken
)
{
    public bool IsInTransaction => Connection.CurrentTransaction is not null;

    public string ServerVersion => Connection.DbConnection.ServerVersion;

    public static Session On(DbContext context, CancellationToken cancellationToken = default) =>
        new(context, context.GetService<IRelationalConnection>(), IsAsync: true, cancellationToken);

    /// <summary>The rows of a query, with each value as a text.</summary>
    public async Task<List<string?[]>> ReadAsync(string query, int most = int.MaxValue)
    {
        var command = Context.GetService<IRawSqlCommandBuilder>().Build(query);
        var logger = Context.GetService<IRelationalCommandDiagnosticsLogger>();
        var parameters = new RelationalCommandParameterObject(
            Connection,
            null,
            null,
            Context,
            logger,
            CommandSource.Migrations
        );
        using var reader = IsAsync
            ? await command.ExecuteReaderAsync(parameters, CancellationToken).ConfigureAwait(false)
            : command.ExecuteReader(parameters);
        var rows = new List<string?[]>();
        while (
            rows.Count < most
            && (IsAsync ? await reader.ReadAsync(CancellationToken).ConfigureAwait(false) : reader.Read())
        )
        {
            rows.Add(TextsOf(reader.DbDataReader));
        }

        return rows;
    }

    public Task RunAsync(MigrationCommand command) =>
        IsAsync
            ? command.ExecuteNonQueryAsync(Connection, null, CancellationToken)
            : Task.FromResult(command.ExecuteNonQuery(Connection));

    public static string?[] TextsOf(DbDataReader row) =>
        [.. Enumerable.Range(0, row.FieldCount).Select(i => TextOf(row.GetValue(i)))];

    private static string? TextOf(object value) =>
        value switch
        {
            DBNull => null,
            byte[] bytes => Encoding.UTF8.GetString(bytes),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
