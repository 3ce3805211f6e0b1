namespace EFCore.KeyConventions.Migrations.Pairing;

/// <summary>Pairs the items of two sets in passes, from the strongest evidence to the weakest.</summary>
internal sealed class Matcher<T>(IEnumerable<T> sources, IEnumerable<T> targets)
    where T : class
{
    private readonly Dictionary<T, T> _sourceOf = [];

    /// <summary>From source to target.</summary>
    public Dictionary<T, T> Pairs { get; } = [];

    /// <summary>The items that the passes leave out for now.</summary>
    public HashSet<T> Waiting { get; } = [];

    private IEnumerable<T> FreeSources =>
        sources.Where(source => !Pairs.ContainsKey(source) && !Waiting.Contains(source));

    private IEnumerable<T> FreeTargets =>
        targets.Where(target => !_sourceOf.ContainsKey(target) && !Waiting.Contains(target));

    private bool IsDone => !FreeSources.Any() || !FreeTargets.Any();

    /// <summary>The source of the pair that an item of either set is in, or null if it is in none.</summary>
    public T? SourceOf(T item) => Pairs.ContainsKey(item) ? item : _sourceOf.GetValueOrDefault(item);

    /// <summary>Pairs the free items that are alone with a key on both sides. Null is no key.</summary>
    public void By(Func<T, string?> keyOf) => ByAny(item => keyOf(item) is { } key ? [key] : []);

    /// <summary>The same for items that have several keys.</summary>
    public void ByAny(Func<T, IEnumerable<string>> keysOf)
    {
        if (IsDone)
        {
            return;
        }

        var targetsByKey = Index(FreeTargets, keysOf);
        foreach (var group in Index(FreeSources, keysOf))
        {
            if (group.ToList() is not [var source] || targetsByKey[group.Key].ToList() is not [var target])
            {
                continue;
            }

            if (!Pairs.ContainsKey(source) && !_sourceOf.ContainsKey(target))
            {
                Pair(source, target);
            }
        }
    }

    /// <summary>Overrules earlier passes where that leaves one more item paired.</summary>
    /// <remarks>
    /// Say that the properties A and B were renamed to B and C, and kept their columns. Pairing B with B would drop
    /// the column of A. The columns' names pair A with B, and then B with C.
    /// </remarks>
    public void PairByChains(Func<T, IEnumerable<string>> namesOf)
    {
        if (IsDone)
        {
            return;
        }

        var targetsByName = Index(targets.Except(Waiting), namesOf);
        foreach (var source in FreeSources.ToList())
        {
            foreach (var (from, to) in ChainToFreeTarget(source, NamesakeOf))
            {
                Pair(from, to);
            }
        }

        T? NamesakeOf(T source) =>
            namesOf(source).SelectMany(name => targetsByName[name]).Distinct().ToList() is [var only] ? only : null;
    }

    // Each source takes its namesake from the next one. Empty if that does not end at a free target.
    private Dictionary<T, T> ChainToFreeTarget(T source, Func<T, T?> namesakeOf)
    {
        var chain = new Dictionary<T, T>();
        while (namesakeOf(source) is { } target && !chain.ContainsValue(target))
        {
            chain.Add(source, target);
            if (!_sourceOf.TryGetValue(target, out var displaced))
            {
                return chain;
            }

            source = displaced;
        }

        return [];
    }

    private void Pair(T source, T target)
    {
        Pairs[source] = target;
        _sourceOf[target] = source;
    }

    private static ILookup<string, T> Index(IEnumerable<T> items, Func<T, IEnumerable<string>> keysOf) =>
        items
            .SelectMany(item => keysOf(item).Distinct().Select(key => (key, item)))
            .ToLookup(entry => entry.key, entry => entry.item);
}
