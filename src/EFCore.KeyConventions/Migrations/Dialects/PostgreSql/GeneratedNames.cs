using System.Text;
using EFCore.KeyConventions.Migrations.Generating;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

internal sealed record GeneratedName(TableChange Table, ColumnChange Column, string Label, string Old, string New);

/// <summary>The names that PostgreSQL gives to a column's sequence and to its NOT NULL constraint.</summary>
internal static class GeneratedNames
{
    private const int Limit = 63;

    /// <summary>Each such name that a migration's renames would change, whether or not the database has it.</summary>
    public static IEnumerable<GeneratedName> In(MigrationChanges changes)
    {
        var sequences = (changes.Model?.Sequences ?? []).Select(sequence => sequence.Name).ToHashSet();
        return from table in changes.Tables
               where table.IsChanged
               from column in ColumnsOf(table, changes.Model?.FindTable(table.New!.Name, table.New.Schema))
               let old = Make(table.Old.Name, column.Old, column.Label)
               let name = Make(table.New!.Name, column.New, column.Label)
               where old != name && !sequences.Contains(old)
               select new GeneratedName(table, new ColumnChange(column.Old, column.New), column.Label, old, name);
    }

    /// <summary>Null unless the model has the column as serial, or as an identity.</summary>
    public static string? SequenceOf(IColumn column) =>
        column["Npgsql:ValueGenerationStrategy"]?.ToString()
            is "SerialColumn"
                or "IdentityByDefaultColumn"
                or "IdentityAlwaysColumn"
            ? Make(column.Table.Name, column.Name, "seq")
            : null;

    // A model need not know that the database numbers a column, but only a required number can be serial.
    private static IEnumerable<(string Label, string Old, string New)> ColumnsOf(TableChange table, ITable? mapped)
    {
        var renamed = table.Columns.Where(column => column.Action == "rename").Select(column => column.New!);
        foreach (var name in renamed.Union((mapped?.Columns ?? []).Select(column => column.Name)))
        {
            var column = mapped?.FindColumn(name);
            if (table.OldNameOf(name) is not { } old || column is { IsNullable: true })
            {
                continue;
            }

            yield return ("not_null", old, name);
            if (column is null || Type.GetTypeCode(column.ProviderClrType) is >= TypeCode.SByte and <= TypeCode.Decimal)
            {
                yield return ("seq", old, name);
            }
        }
    }

    // It cuts the longer part until the whole fits.
    private static string Make(string table, string column, string label)
    {
        var room = Limit - label.Length - 2;
        var (first, second) = (Encoding.UTF8.GetByteCount(table), Encoding.UTF8.GetByteCount(column));
        var kept = Math.Min(second, Math.Max(room - first, room / 2));
        return $"{Cut(table, room - kept)}_{Cut(column, kept)}_{label}";
    }

    private static string Cut(string name, int bytes) =>
        string.Concat(name.EnumerateRunes().TakeWhile(rune => (bytes -= rune.Utf8SequenceLength) >= 0));
}
