using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Conventions.Drafting;

/// <summary>Grants the names that a convention requests, unless two objects would end up with one name.</summary>
/// <param name="draft">The draft whose names are requested.</param>
/// <param name="provider">Says which names the database keeps for itself, and which schemas share their names.</param>
/// <param name="convention">The convention that requests them.</param>
/// <param name="warn">Told of each refusal.</param>
internal sealed class NameContest(
    Draft draft,
    Provider provider,
    Convention convention,
    Action<EventId, Explanation> warn
)
{
    // Most databases ignore case in names, and a model should get the same names on all of them.
    private readonly Dictionary<string, DraftName> _holders = new(StringComparer.OrdinalIgnoreCase);

    private readonly List<(DraftName Loser, string Owner)> _conflicts = [];

    /// <summary>How good an object's claim to the name that it requests is. The better one gets the name.</summary>
    private enum Claim
    {
        WantsIt,
        HasItButForCase,
        HasIt,
    }

    public void SettleColumns(DraftTable table) => Settle(table.Columns);

    /// <summary>Settles tables, constraints and sequences. Most databases have one set of names for these.</summary>
    public void SettleSchemas()
    {
        var schemas = new Dictionary<string, List<DraftName>>();
        var separateConstraints = new List<DraftName>();
        foreach (var table in draft.Tables)
        {
            if (table.Id.StoreObjectType is StoreObjectType.Table or StoreObjectType.View)
            {
                var names = NamesIn(schemas, table.Id.Schema);
                names.Add(table);
                (provider.Database.NamesTablesSeparately ? separateConstraints : names).AddRange(table.Constraints);
            }
        }

        foreach (var history in draft.HistoryTables)
        {
            NamesIn(schemas, history.Table.Id.Schema).Add(history);
        }

        foreach (var sequence in draft.Sequences)
        {
            NamesIn(schemas, sequence.Schema).Add(sequence);
        }

        foreach (var names in schemas.Values.Append(separateConstraints))
        {
            Settle(names);
        }
    }

    private List<DraftName> NamesIn(Dictionary<string, List<DraftName>> schemas, string? schema)
    {
        if (!schemas.TryGetValue(provider.Namespace(schema), out var names))
        {
            names = provider.HistoryTable is { } history
                ? [new ReservedName(history, "the migrations history table")]
                : [];
            schemas.Add(provider.Namespace(schema), names);
        }

        return names;
    }

    // Indexes and not foreach: this runs several times for each table, and an enumerator would be allocated.
    private void Settle(IReadOnlyList<DraftName> names)
    {
        // A refused object keeps its own name, which a third may have requested. So each refusal starts another round.
        do
        {
            _holders.Clear();
            _conflicts.Clear();
            for (var i = 0; i < names.Count; i++)
            {
                HoldPresentName(names[i]);
            }

            for (var i = 0; i < names.Count; i++)
            {
                Contend(names[i]);
            }

            foreach (var (loser, owner) in _conflicts)
            {
                TakenName(loser, owner);
            }
        } while (_conflicts.Count > 0);

        for (var i = 0; i < names.Count; i++)
        {
            names[i].Grant(convention);
        }
    }

    private void HoldPresentName(DraftName name)
    {
        if (WantsAnotherName(name))
        {
            return;
        }

        _holders.TryAdd(name.Name, name);

        // Casing may follow in a later step. Holding that name now spares two renames then.
        var mayBeCasedLater = name.Wish is null && name.IsOpenTo(Convention.Casing) && convention != Convention.Casing;
        if (mayBeCasedLater && name is (DraftTable or DraftColumn))
        {
            _holders.TryAdd(draft.Namer.InCase(name.Source), name);
        }
    }

    private void Contend(DraftName name)
    {
        if (!WantsAnotherName(name))
        {
            return;
        }

        var wish = name.Wish!;
        if (OwnerInDatabase(name, wish) is { } owner)
        {
            _conflicts.Add((name, owner));
            return;
        }

        if (_holders.TryAdd(wish, name) || AreCopies(name, _holders[wish]))
        {
            return;
        }

        // Between equal claims, the name goes to neither.
        var rival = _holders[wish];
        var claim = ClaimOf(name);
        var rivalsClaim = ClaimOf(rival);
        if (claim <= rivalsClaim)
        {
            _conflicts.Add((name, rival.Description));
        }
        else
        {
            _holders[wish] = name;
        }

        if (claim >= rivalsClaim)
        {
            _conflicts.Add((rival, name.Description));
        }
    }

    private static bool WantsAnotherName(DraftName name) => name.Wish is not null && name.Wish != name.Current;

    private Claim ClaimOf(DraftName name)
    {
        if (!WantsAnotherName(name))
        {
            return Claim.HasIt;
        }

        return name.Wish == draft.Namer.InCase(name.Source) ? Claim.HasItButForCase : Claim.WantsIt;
    }

    // Names that were the same before, such as a check constraint's in two tables, are ones that the database allows.
    private static bool AreCopies(DraftName name, DraftName rival) =>
        name is DraftConstraint && name.Current == rival.Current;

    private string? OwnerInDatabase(DraftName name, string wish)
    {
        var database = provider.Database;
        if (name is DraftTable table && database.HasTypeNamed(draft.Model, wish, table.Id.Schema))
        {
            return "an enum or range type of the model";
        }

        var isTheDatabases = name is DraftColumn ? database.IsSystemColumn(wish) : database.IsSystemName(wish);
        return isTheDatabases ? "an object of the database's own" : null;
    }

    /// <summary>Has an object keep its own name, with one warning for each name that it was refused.</summary>
    private void TakenName(DraftName name, string owner)
    {
        if (name.Wish is not { } wish)
        {
            return;
        }

        var wasWarned = name.Refusal?.Wanted == wish;
        var reason = new Explanation($"it is also the name for {owner}.", RemedyFor(name));
        name.Refuse(new RefusedName(convention, wish, reason));
        if (!wasWarned)
        {
            warn(
                EventFor(name),
                reason.After(
                    $"The name '{wish}' cannot be given to {name.Description}, which keeps its own name, because"
                )
            );
        }
    }

    private static EventId EventFor(DraftName name) =>
        name switch
        {
            DraftColumn => KeyConventionsEventId.ColumnNameTaken,
            DraftTable => KeyConventionsEventId.TableNameTaken,
            _ => KeyConventionsEventId.ObjectNameTaken,
        };

    private static string RemedyFor(DraftName name) =>
        name switch
        {
            DraftColumn => "Rename one of the properties, or name a column with HasColumnName.",
            DraftTable => "Give it another stem with Stem<T>(), or name it with ToTable.",
            _ => "Give one of the two another name in the model.",
        };
}
