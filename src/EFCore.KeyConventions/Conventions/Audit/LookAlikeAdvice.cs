using EFCore.KeyConventions.Configuration;

namespace EFCore.KeyConventions.Conventions.Audit;

/// <summary>What to do about a model's look-alikes. An audit column has one name in all tables, so one name is chosen.</summary>
internal sealed class LookAlikeAdvice
{
    private readonly AuditStyle _style;
    private readonly List<LookAlike> _chosen;

    /// <param name="style">The options as they are.</param>
    /// <param name="all">The look-alikes of the whole model.</param>
    /// <param name="inUse">The columns whose present name is a property of the app's. These keep that name.</param>
    public LookAlikeAdvice(AuditStyle style, IEnumerable<LookAlike> all, IReadOnlySet<AuditColumn> inUse)
    {
        _style = style;
        _chosen =
        [
            .. all.Where(one => !inUse.Contains(one.Column))
                .GroupBy(one => one.Column)
                .OrderBy(column => column.Key)
                .Select(column => column.GroupBy(one => one.Property.Name).MaxBy(named => named.Count())!.First()),
        ];
    }

    /// <summary>The shortest call that has the options fill the chosen names. Null if they need no change.</summary>
    public string? Call
    {
        get
        {
            var calls = _chosen
                .Where(one => one.Property.Name != _style.NameOf(one.Column))
                .Select(one => $".Name(AuditColumn.{one.Column}, \"{one.Property.Name}\")")
                .ToList();
            if (_chosen.Find(NeedsUserId) is { } user)
            {
                var type = TypeOf(user).ShortDisplayName();
                calls.Add($".UserId(context => default({type}?) /* give the current user's id here */)");
            }

            return calls.Count == 0 ? null : $"Audit(audit => audit{string.Concat(calls)})";
        }
    }

    /// <summary>The name that a look-alike must be given to be filled. Null if <see cref="Call"/> is enough.</summary>
    public string? OtherNameFor(LookAlike lookAlike)
    {
        var chosen = _chosen.Find(one => one.Column == lookAlike.Column);
        return chosen?.Property.Name == lookAlike.Property.Name
            ? null
            : chosen?.Property.Name ?? _style.NameOf(lookAlike.Column);
    }

    private static Type TypeOf(LookAlike lookAlike) => AuditTypes.WithoutNullable(lookAlike.Property.ClrType);

    private bool NeedsUserId(LookAlike one) =>
        !AuditTypes.IsTime(one.Column)
        && (
            !AuditTypes.Fits(one.Column, TypeOf(one), _style) || (one.Property.IsForeignKey() && _style.UserId is null)
        );
}
