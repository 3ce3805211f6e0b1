namespace EFCore.KeyConventions.Analysis;

/// <summary>Why an object would break, other than by a plain use of an old name.</summary>
internal static class Causes
{
    public static string CountsOnColumns(string? table) => $"it counts on the number of columns in {table}";

    public static string ShowsColumns(string? table) => $"its own columns would change with those of {table}";

    public static string JoinsNaturally(string? table) => $"its NATURAL JOIN would match other columns of {table}";

    public static string UsesNewName(Column column) => $"a name in it would also mean {column.Table}.{column.New}";

    public static string HintsAtIndex(string index) => $"it has a hint for the index {index}";

    public static string NamesObject(string name) => $"it names the index or constraint {name}";

    public static string HintsAtView(string table) => $"a view takes no index hint, and it has one for {table}";

    public static string NeedsTable(string what, string table) => $"{what} needs the table {table}, and not a view";

    public static string ReadsBrokenView(string view) => $"it reads the view {view}";
}
