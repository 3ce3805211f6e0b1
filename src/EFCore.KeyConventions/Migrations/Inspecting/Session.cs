using System.Data.Common;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>Reads rows of texts on a context's open connection.</summary>
/// <param name="connection">The connection.</param>
/// <param name="isAsync">If false, each task has finished when it is returned.</param>
/// <param name="cancellationToken">Cancels the queries.</param>
internal sealed class Session(IRelationalConnection connection, bool isAsync, CancellationToken cancellationToken)
{
    public bool IsInTransaction => connection.CurrentTransaction is not null;

    public string ServerVersion => connection.DbConnection.ServerVersion;

    public async Task<List<string?[]>> ReadAsync(string query, int most = int.MaxValue)
    {
        using var command = connection.DbConnection.CreateCommand();
        command.CommandText = query;
        command.Transaction = connection.CurrentTransaction?.GetDbTransaction();
        command.CommandTimeout = connection.CommandTimeout ?? command.CommandTimeout;

        var rows = new List<string?[]>();
        using var reader = isAsync
            ? await command.ExecuteReaderAsync(cancellationToken).ConfigureAwait(false)
            : command.ExecuteReader();
        while (
            rows.Count < most
            && (isAsync ? await reader.ReadAsync(cancellationToken).ConfigureAwait(false) : reader.Read())
        )
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(i => TextOf(reader, i))]);
        }

        return rows;
    }

    public static string? TextOf(DbDataReader reader, int i) =>
        reader.GetValue(i) switch
        {
            DBNull => null,
            byte[] bytes => System.Text.Encoding.UTF8.GetString(bytes),
            var value => Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture),
        };
}
