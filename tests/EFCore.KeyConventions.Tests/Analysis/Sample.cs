using EFCore.KeyConventions.Analysis;

namespace EFCore.KeyConventions.Tests;

/// <summary>A database for the analyser, with no server behind it.</summary>
internal static class Sample
{
    public static Assessment Assess(Language language, string text, bool isServed = false, bool isShadowed = false)
    {
        var kind =
            text.Contains("VIEW") ? "view"
            : text.Contains("CREATE TRIGGER") ? "trigger"
            : "routine";
        var subject = new SqlObject(kind, "f", text)
        {
            SearchPath = ["public"],
            FiredBy = kind == "trigger" || text.Contains("RETURNS trigger") ? [("public", "Crates")] : [],
            IsParsed = language == Language.PostgreSql && kind != "routine",
        };
        return Analyser.Assess(subject, CatalogFor(language, isServed, isShadowed));
    }

    public static Catalog CatalogFor(Language language, bool isServed = false, bool isShadowed = false)
    {
        var (open, close) = language switch
        {
            Language.MySql => ('`', '`'),
            Language.SqlServer => ('[', ']'),
            _ => ('"', '"'),
        };
        Relation Table(string name, string newName, string columns) =>
            new("public", name, [.. columns.Split(' ').Select(pair => Read(name, pair.Split('>')))])
            {
                NewName = newName,
                IsServed = isServed && name != newName,
                IsShadowed = isShadowed,
            };

        return new Catalog(
            new Grammar(language, name => $"{open}{name}{close}", Databases.ReservedWords.Everywhere.Has),
            [
                Table("Crates", "crate", "Id>crate_id Label>label Year>built >created") with
                {
                    EndingNames = [("PK_Crates", "pk_crate"), ("IX_Gone", null)],
                },
                Table("Bottles", "bottle", "Id>bottle_id CrateId>crate_id Crates>crates"),
                Table("song", "song", "id>song_id plays"),
                Table("Links", "Links", "Id> a b"),
                Table("Log", "Log", "Id Label Year"),
                Table("Jobs", "Jobs", "step created"),
                Table("Notes", "Notes", "text >updated"),
                new Relation("public", "Crates_Id_seq", []) { NewName = "crate_crate_id_seq" },
            ]
        );
    }

    private static Column Read(string table, string[] names) =>
        new(names[0] == "" ? null : names[0], names[^1] == "" ? null : names[^1]) { Table = table };
}
