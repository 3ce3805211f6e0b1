namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>Reads the entity that EF makes up for a many-to-many relationship, in a model or in a snapshot.</summary>
/// <remarks>
/// EF calls it after its two ends, and numbers it by the order of configuration: <c>PlayerTeam</c>,
/// <c>PlayerTeam1</c>. So its name passes to another relationship when a line of <c>OnModelCreating</c> moves.
/// </remarks>
internal static class ImplicitJoin
{
    /// <summary>The number in its name, which is empty for the first. Null for any other entity.</summary>
    public static string? NumberOf(IEntityType entity)
    {
        var ends = entity.GetForeignKeys().Select(foreignKey => foreignKey.PrincipalEntityType.ShortName()).ToList();
        var generatedName = string.Concat(ends.Order(StringComparer.Ordinal));
        return ends.Count == 2 ? NumberAfter(generatedName, entity.Name) : null;
    }

    /// <summary>The navigation to one end, or null if the classes have none.</summary>
    /// <remarks>A snapshot has no such navigations, but EF names the foreign key <c>MembersId</c> after one.</remarks>
    public static string? NavigationOf(IForeignKey end)
    {
        var (name, key) = (end.Properties[0].Name, end.PrincipalKey.Properties[0].Name);
        var navigation = name.EndsWith(key, StringComparison.Ordinal) ? name[..^key.Length] : name;
        var isMadeUp = navigation == "" || NumberAfter(end.PrincipalEntityType.ShortName(), navigation) is not null;
        return isMadeUp ? null : navigation;
    }

    private static string? NumberAfter(string start, string name) =>
        name.StartsWith(start, StringComparison.Ordinal) && name[start.Length..].All(char.IsAsciiDigit)
            ? name[start.Length..]
            : null;
}
