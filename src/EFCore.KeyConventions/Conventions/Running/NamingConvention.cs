using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Conventions.Running;

/// <summary>
/// A convention that only renames. It decides in a draft, so the checker can run it without changing the model.
/// </summary>
internal abstract class NamingConvention(ModelBuild build, Convention convention) : PackConvention(build)
{
    public bool IsOn => Build.Style.Has(convention);

    public void Decide(Draft draft, Action<EventId, Explanation> warn) =>
        Decide(draft, new NameContest(draft, Build.Provider, convention, warn));

    protected abstract void Decide(Draft draft, NameContest contest);

    protected sealed override void Process(IConventionModel model) => Decide(Build.DraftOf(model), Build.Warn);
}
