using EFCore.KeyConventions.Diagnostics;

namespace EFCore.KeyConventions.Conventions.Drafting;

/// <summary>One name in the database, from what the model says to what the conventions decide.</summary>
/// <remarks>
/// A reader says where the name comes from and opens it to conventions. One of those requests a new name, and the
/// <see cref="NameContest"/> grants or refuses that.
/// </remarks>
internal abstract class DraftName(string current)
{
    /// <summary>The name that the model had when the draft was read.</summary>
    public string Current { get; } = current;

    /// <summary>The name without the conventions, and before EF shortened it. New names are made from it.</summary>
    public string Source { get; private set; } = current;

    public bool IsExplicit { get; private set; }

    /// <summary>The conventions that may rename it. None once one has decided.</summary>
    public Convention OpenConventions { get; private set; }

    /// <summary>The name that a convention has requested, until that is granted or refused.</summary>
    public string? Wish { get; private set; }

    /// <summary>The name as decided so far.</summary>
    public string Name { get; private set; } = current;

    public Convention DecidedBy { get; private set; }

    /// <summary>The first wish that was refused, if any.</summary>
    public RefusedName? Refusal { get; private set; }

    public bool IsRenamed => Name != Current;

    /// <summary>The object as messages name it, such as <c>the column of 'Bug.Title'</c>.</summary>
    public abstract string Description { get; }

    public void ComesFrom(string source, bool isExplicit)
    {
        Source = source;
        IsExplicit = isExplicit;
    }

    public void OpenTo(Convention conventions) => OpenConventions = conventions;

    public bool IsOpenTo(Convention convention) => (OpenConventions & convention) != 0;

    public void Request(string name) => Wish = name;

    /// <summary>Makes the requested name the name, if there is one. No later convention changes it.</summary>
    public void Grant(Convention convention)
    {
        if (Wish is null)
        {
            return;
        }

        Name = Wish;
        Wish = null;
        DecidedBy = convention;
        OpenConventions = Convention.None;
    }

    public void Refuse(RefusedName refusal)
    {
        Wish = null;
        Refusal ??= refusal;
    }
}

/// <summary>A name that a convention wanted, and why it could not be had.</summary>
internal sealed record RefusedName(Convention Convention, string Wanted, Explanation Reason);

/// <summary>A name that belongs to the database or to EF.</summary>
internal sealed class ReservedName(string name, string owner) : DraftName(name)
{
    public override string Description => owner;
}
