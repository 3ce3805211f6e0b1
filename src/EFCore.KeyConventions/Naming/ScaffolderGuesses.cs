namespace EFCore.KeyConventions.Naming;

/// <summary>Recognises the class names that <c>dbcontext scaffold</c> makes up, such as Taxis for a table taxes.</summary>
/// <remarks>
/// It singularises a table's name by endings that fit only a few words. Such a class is no evidence of the singular.
/// The lists have the real words with those endings, so that a class that a person named still decides.
/// </remarks>
internal static class ScaffolderGuesses
{
    private static readonly WordSet RealInIs = new("axis basis testis *praxis *phylaxis *otaxis xaxis yaxis zaxis");

    private static readonly WordSet RealInF = new(
        "turf serf strife *self afterlife halflife nightlife shelflife lowlife wildlife"
    );

    private static readonly WordSet RealInUm = new(
        """
        aquarium *arium *orium atrium *bacterium biennium cilium *compendium *condominium *consortium corrigendum
        cranium criterium datum decennium *desideratum dictum effluvium *equilibrium erratum *genium *gymnasium medium
        *millennium momentum mycelium *podium premium *quantum rectum *referendum sanctum *septum *stadium *stratum
        *symposium ultimatum addendum memorandum *ilium *elium *quium *egium *inium *idium *angium *ertum *ctum
        """
    );

    // Singulars that the rules know only in the plural.
    private static readonly WordSet RealWithoutS = new(
        """
        new mean good earning premise crossroad jean pant plier scissor shear thank trouser tweezer barrack bellow
        headquarter outskirt clothe corp summon kudo measle oversea whereabout *ic *op
        """
    );

    private static readonly WordSet Singulars = new(
        """
        *bonus *campus *census *consensus *corpus *status *virus *focus *radius *nexus *bus *surplus *ous apparatus cactus
        calculus caucus chorus circus citrus fetus fungus genius genus hiatus locus lotus minus modulus nucleus octopus
        onus opus exodus impetus platypus walrus papyrus abacus hippopotamus asparagus hummus syllabus uterus isthmus prospectus sinus stimulus stylus terminus thesaurus torus versus topaz
        """
    );

    private static readonly WordSet RealInY = new("aunty bogy caddy hippy hoody birdy indy");

    /// <param name="plural">The word in the table's name.</param>
    /// <param name="singular">The word in the class's name.</param>
    public static bool Include(string plural, string singular)
    {
        var ours = new Inflector([]).Inflect(plural).Singular;
        if (ours == singular)
        {
            return false;
        }

        var shared = plural.AsSpan().CommonPrefixLength(singular);
        return (singular[shared..], plural[shared..]) switch
        {
            ("is", "es") => singular is [.., 'a', 'x' or 's', _, _] or [.., 's', 't', _, _] && IsOverreach(singular),
            ("f", "ves") => singular[^2] is 'l' or 'r' && !RealInF.Contains(singular),
            ("fe", "ves") => !RealInF.Contains(singular),
            ("um", "a") => singular[^3] is 'd' or 't' or 'i' && !RealInUm.Contains(singular),
            ("y", "ies") => !RealInY.Has(singular),
            ("an", "en") => Lexicon.IsSingularInMen(plural),
            ("", "es") => Lexicon.IsSingularInE(ours),
            ("", "s") => IsCutTooLittle(plural, singular, ours) || (ours == plural && IsCutSingular(plural, singular)),
            _ => false,
        };
    }

    // As in Taxis, Databasis and Contestis.
    private static bool IsOverreach(string singular) =>
        !RealInIs.Contains(singular)
        && ((string[])["axis", "basis", "testis"]).Any(ending => singular.EndsWith(ending, StringComparison.Ordinal));

    // As in Sm, Canva and Bonu.
    private static bool IsCutSingular(string word, string cut) =>
        !RealWithoutS.Contains(cut)
        && (
            Lexicon.IsInvariant(word)
            || Lexicon.IsSingularInS(word)
            || Singulars.Contains(word)
            || word is [.., 's' or 'x', 'i', 's']
        );

    // As in Lense, Bonuse and Appendice.
    private static bool IsCutTooLittle(string plural, string cut, string ours) =>
        plural == ours + "es"
            ? Lexicon.IsSingularInS(ours) || Singulars.Contains(ours)
            : plural is [.., 'i', 'c', 'e', 's'] or [.., 's', 'e', 's']
                && (Lexicon.IrregularSingular(plural) is not null || ours.EndsWith("ysis", StringComparison.Ordinal))
                && cut != "ellipse";
}
