namespace EFCore.KeyConventions.Tool;

/// <summary>Warns of the tables whose new names are reserved words, such as users, which becomes user.</summary>
internal static class ReservedNames
{
    public static IEnumerable<string> WarningsFor(AdoptionPreview preview)
    {
        var database = preview.Inspector.Provider.Database;
        return from entity in preview.Styled.DesignModel.GetEntityTypes()
               let name = entity.GetTableName()!
               let old = preview.Plain.DesignModel.FindEntityType(entity.Name)!.GetTableName()!
               where database.IsReserved(name) && !database.IsReserved(old)
               select $"warning: The table {old} becomes {name}, which is a reserved word, so hand-written SQL must quote it. "
                   + "To avoid that, use --keep-reserved-words-plural or --exempt.";
    }
}
