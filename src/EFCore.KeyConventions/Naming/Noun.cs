namespace EFCore.KeyConventions.Naming;

/// <summary>A name in both numbers, in snake case.</summary>
internal sealed record Noun(string Singular, string Plural)
{
    /// <summary>Both numbers, with other words before them.</summary>
    public Noun After(string words) => new($"{words}_{Singular}", $"{words}_{Plural}");

    public bool Has(string form) => form == Singular || form == Plural;

    /// <summary>
    /// Takes a name and its class's name as the two numbers where they differ in one word, and the one is a plural of
    /// the other in any pattern that English has: <c>UnitsOfMeasure</c> and <c>UnitOfMeasure</c>, <c>Octopi</c> and
    /// <c>Octopus</c>.
    /// </summary>
    public static Noun? FromEvidence(string name, string className)
    {
        var plural = name.Split('_');
        var singular = className.Split('_');
        if (IsPluralOf(plural[^1], singular[^1]))
        {
            return new Noun(name[..^plural[^1].Length] + singular[^1], name);
        }

        var differing = plural.Zip(singular).Where(pair => pair.First != pair.Second).ToList();
        return plural.Length == singular.Length && differing is [var word] && IsPluralOf(word.First, word.Second)
            ? new Noun(className, name)
            : null;
    }

    private static bool IsPluralOf(string plural, string singular)
    {
        var shared = plural.AsSpan().CommonPrefixLength(singular);
        return shared > 0
            && (singular[shared..], plural[shared..]) switch
            {

                ("", "s" or "es" or "zes" or "ren" or "ta")
                or
                ("y", "ies")
                or
                ("f" or "fe", "ves")
                or
                ("an", "en")
                or ("rson", "ople") => true,
                ("is", "es") or ("us", "i") or ("um" or "on", "a") or ("x", "ces") or ("ex", "ices") => true,
                ("", "e") => singular[^1] == 'a',
                ("", "x") => singular[^1] == 'u',
                _ => false,
            }
            && !ScaffolderGuesses.Include(plural, singular);
    }
}
