using System.Data.Common;

namespace EFCore.KeyConventions.Tool;

internal static class Queries
{
    /// <summary>The text of a .sql file in Schemas.</summary>
    public static string Read(string file)
    {
        using var reader = new StreamReader(
            typeof(Queries).Assembly.GetManifestResourceStream($"{typeof(Queries).Namespace}.Schemas.{file}.sql")!
        );
        return reader.ReadToEnd();
    }

    /// <summary>The rows of a query, with each value as a text.</summary>
    public static IEnumerable<string?[]> Rows(this DbConnection connection, string query)
    {
        using var command = connection.CreateCommand();
        command.CommandText = query;
        using var reader = command.ExecuteReader();
        while (reader.Read())
        {
            yield return Migrations.Inspecting.Session.TextsOf(reader);
        }
    }
}
