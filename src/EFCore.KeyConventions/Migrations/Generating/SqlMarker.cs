namespace EFCore.KeyConventions.Migrations.Generating;

/// <summary>Two comments by which SQL of ours is found again among the commands that a SQL generator returns.</summary>
/// <remarks>An app's own generator may add commands anywhere, so a position says nothing.</remarks>
internal sealed record SqlMarker(string Name)
{
    public string Start => $"-- KeyConventions: {Name} begins.";

    public string End => $"-- KeyConventions: {Name} ends.";

    public bool IsIn(string sql) => sql.Contains(Start, StringComparison.Ordinal);

    public (string Before, string Inside, string After) Split(string sql)
    {
        if (sql.Split(Start, 2) is [var before, var rest] && rest.Split(End, 2) is [var inside, var after])
        {
            return (before, inside.TrimStart(), after);
        }

        throw Missing();
    }

    public InvalidOperationException Missing() =>
        new(
            $"The app's IMigrationsSqlGenerator has left out the SQL between the comments '{Start}' and '{End}', or those "
                + "comments. Nothing was changed. Have it write each SqlOperation whole."
        );
}
