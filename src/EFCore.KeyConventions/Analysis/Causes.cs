namespace EFCore.KeyConventions.Analysis;

/// <summary>Why an object would break, other than by a plain use of an old name.</summary>
internal static class Causes
{
    public static string CountsOnColumns(string? table) => $"it counts on the number of columns in {table}";

    public static string ShowsColumns(string? table) => $"its own columns would change with those of {table}";

    public static string UsesNewName(Column column) => $"a name in it would also mean {column.Table}.{column.New}";

    public static string HintsAtIndex(string index) => $"it has a hint for the index {index}";

    public static string NamesObject(string name) => $"it names the index or constraint {name}";

    public static string UsesWholeRow(string? table) => $"it uses a whole row of {table}, which changes";

    public static string IsAmbiguous(string name) => $"{name} is also the name of something else here";

    public static string UsesDropped(SqlObject other) => $"it uses the {other.Kind} {other.Name}";
}
