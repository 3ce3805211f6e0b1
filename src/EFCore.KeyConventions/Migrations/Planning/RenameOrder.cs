using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>Orders renames so that no object takes a name while another still has it.</summary>
internal sealed class RenameOrder(List<ScheduledRename> renames)
{
    public const string TemporaryPrefix = "__renaming_";

    private readonly ILookup<string, ScheduledRename> _holders = renames.ToLookup(
        rename => KeyOf(rename.Kind, rename.Scope, rename.From),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly HashSet<ScheduledRename> _started = [];
    private readonly HashSet<ScheduledRename> _finished = [];
    private readonly Dictionary<ScheduledRename, string> _temporaryNames = [];
    private readonly List<MigrationOperation> _operations = [];

    /// <param name="afterColumns">What comes before the renames of keys and indexes.</param>
    public List<MigrationOperation> ToOperations(List<MigrationOperation> afterColumns)
    {
        var byKind = renames.ToLookup(rename => rename.Kind);
        foreach (var kind in Enum.GetValues<RenameKind>())
        {
            _operations.AddRange(kind == RenameKind.Other ? afterColumns : []);
            byKind[kind].ToList().ForEach(Run);
        }

        return _operations;
    }

    private void Run(ScheduledRename rename)
    {
        if (_finished.Contains(rename))
        {
            return;
        }

        // Coming back to a rename that is still waiting means a circle, which a temporary name breaks.
        if (!_started.Add(rename))
        {
            Park(rename);
            return;
        }

        // Whoever has the name goes first.
        var isInItsOwnWay = rename.RefusesCaseOnly && rename.From != rename.To;
        foreach (var holder in _holders[KeyOf(rename.Kind, rename.NewScope, rename.To)])
        {
            if (holder != rename || isInItsOwnWay)
            {
                Run(holder);
            }
        }

        _operations.Add(rename.Operation(_temporaryNames.GetValueOrDefault(rename, rename.From), rename.To));
        _finished.Add(rename);
    }

    private void Park(ScheduledRename rename)
    {
        var name = $"{TemporaryPrefix}{_temporaryNames.Count + 1}";
        if (_temporaryNames.TryAdd(rename, name))
        {
            _operations.Add(rename.Operation(rename.From, name));
        }
    }

    private static string KeyOf(RenameKind kind, string scope, string name) => $"{kind}\0{scope}\0{name}";
}
