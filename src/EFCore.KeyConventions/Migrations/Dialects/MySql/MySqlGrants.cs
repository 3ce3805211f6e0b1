using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Repeats the grants on a table and its columns for their new names, since the server leaves them behind.</summary>
internal sealed class MySqlGrants(MySqlFamilyDialect dialect, TableChange table)
{
    // The grants on the old names stay, so the way back only takes the new ones away.
    public async Task<Mend> MendAsync(Session session)
    {
        var name = dialect.Provider.Literal(table.Old.Name);
        var query =
            $"SELECT * FROM ({dialect.Files.Fill("Grants")}) AS grants WHERE id = IF(@@lower_case_table_names, LOWER({name}), {name})";
        var rows = await session.ReadAsync(query).ConfigureAwait(false);
        var kept = rows.Select(row => new Grant(row[0]!, row[1]!, row[2] == "YES", row[3]))
            .Where(grant => grant.Column is null || table.NewNameOf(grant.Column) is not null);

        var mend = new Mend(NeedsReview: false, Drop: null, Up: [], Down: []);
        var on = $"ON {table.New!.QuotedBy(dialect.Provider)}";
        foreach (var grants in kept.GroupBy(grant => (grant.User, grant.IsGrantable)))
        {
            var (user, isGrantable) = grants.Key;
            mend.Up.Add(new($"GRANT {ListOf(grants)} {on} TO {user}{(isGrantable ? " WITH GRANT OPTION" : "")};"));
            if (grants.Where(IsOnNewName).ToList() is [_, ..] added)
            {
                var option = isGrantable && table.IsRenamed ? ", GRANT OPTION" : "";
                mend.Down.Add(new($"REVOKE {ListOf(added)}{option} {on} FROM {user};"));
            }
        }

        return mend;
    }

    private bool IsOnNewName(Grant grant) =>
        table.IsRenamed
        || (grant.Column is { } column && !dialect.Grammar.ColumnNames.Equals(table.NewNameOf(column), column));

    private string ListOf(IEnumerable<Grant> grants) => string.Join(", ", grants.Select(Write));

    private string Write(Grant grant) =>
        grant.Column is null
            ? grant.Privilege
            : $"{grant.Privilege} ({dialect.Provider.Quote(table.NewNameOf(grant.Column)!)})";

    private sealed record Grant(string User, string Privilege, bool IsGrantable, string? Column);
}
