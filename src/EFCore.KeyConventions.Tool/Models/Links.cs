using EFCore.KeyConventions.Tool.Schemas;

namespace EFCore.KeyConventions.Tool.Models;

/// <summary>A foreign key that EF can hold.</summary>
internal sealed record Link(Table Table, Key Key, Table Principal, List<string> PrincipalColumns);

/// <summary>Finds each foreign key's principal. One that has none among the tables is taken for plain columns.</summary>
internal static class Links
{
    public static List<Link> In(Schema schema, ModelNames names)
    {
        var tables = schema.Tables.ToLookup(table => table.Name, StringComparer.OrdinalIgnoreCase);
        var links = new List<Link>();
        foreach (var table in schema.Tables)
        {
            var own = new List<Link>();
            foreach (var key in table.Keys.Where(key => key.Principal is not null))
            {
                var (home, name) = key.Principal!.Value;
                var principal = tables[name].Where(other => other.Home == home).MaxBy(other => other.Name == name);
                var columns =
                    key.PrincipalColumns.Count > 0 ? key.PrincipalColumns : principal?.PrimaryKey?.Columns ?? [];
                var obstacle = principal is null
                    ? null
                    : ObstacleTo(new Link(table, key, principal, columns), own, names);
                if (obstacle is not null)
                {
                    schema.Omit(
                        $"the foreign key of {table.FullName} ({string.Join(", ", key.Columns)})",
                        $"{obstacle}, so it keeps its name"
                    );
                }
                else if (principal is not null)
                {
                    own.Add(new Link(table, key, principal, columns));
                }
            }

            links.AddRange(own);
        }

        return links;
    }

    private static string? ObstacleTo(Link link, List<Link> earlier, ModelNames names)
    {
        var referenced = link.PrincipalColumns.ConvertAll(column => names.Of(link.Principal, column));
        if (link.Principal.PrimaryKey is null)
        {
            return $"{link.Principal.Name} has no primary key";
        }

        var keys = link.Principal.Keys.Where(key => key.Kind is KeyKind.Primary or KeyKind.Unique);
        if (
            referenced.Count != link.Key.Columns.Count
            || !keys.Any(key =>
                key.Columns.Select(column => names.Of(link.Principal, column)).ToHashSet().SetEquals(referenced)
            )
        )
        {
            return "it references no key";
        }

        var isTwin = earlier.Exists(other =>
            ReferenceEquals(other.Principal, link.Principal) && other.Key.Columns.SequenceEqual(link.Key.Columns)
        );
        var isOwnKey =
            ReferenceEquals(link.Table, link.Principal) && link.Key.Columns.SequenceEqual(link.PrincipalColumns);
        return isTwin ? "there is another like it"
            : isOwnKey ? "it references itself"
            : null;
    }
}
