using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Databases.Sql;

namespace EFCore.KeyConventions.Conventions.Applying;

/// <summary>Renames a model's sequences, and the defaults and provider settings that name them.</summary>
internal sealed class SequenceRenames(Draft draft, Provider provider)
{
    private readonly List<Rename> _renames = draft
        .Sequences.FindAll(sequence => sequence.IsRenamed)
        .ConvertAll(sequence => new Rename(sequence.Current, sequence.Name));

    public void Apply()
    {
        var renamed = draft.Sequences.FindAll(sequence => sequence.IsRenamed);
        renamed.ForEach(sequence => draft.Model.RemoveSequence(sequence.Current, sequence.Sequence.ModelSchema));
        renamed.ForEach(AddUnderNewName);

        foreach (
            var property in draft
                .Tables.SelectMany(table => table.Columns)
                .SelectMany(column => column.Properties)
                .Distinct()
        )
        {
            CopyHiLoSequence(property);
            FollowInSettings(property);
            FollowInDefault(property);
        }

        FollowInSettings(draft.Model);
    }

    // A snapshot has UseHiLo() on each key. Without a name, that call adds a sequence with the default name.
    private void CopyHiLoSequence(IConventionProperty property)
    {
        var usesHiLo = property
            .GetAnnotations()
            .Any(setting => setting.Value is Enum and var kind && kind.ToString() == "SequenceHiLo");
        var settings = draft
            .Model.GetAnnotations()
            .Where(setting => setting.Name.Contains(":HiLoSequence", StringComparison.Ordinal))
            .ToList();
        if (usesHiLo && settings.TrueForAll(setting => property[setting.Name] is null))
        {
            settings.ForEach(setting => property.SetAnnotation(setting.Name, setting.Value));
        }
    }

    private void FollowInDefault(IConventionProperty property)
    {
        var sql = property.GetDefaultValueSql();
        var followed = sql is null ? null : provider.SqlRenamer.RenameSequences(sql, _renames);
        if (followed != sql)
        {
            property.SetDefaultValueSql(followed);
        }
    }

    private void AddUnderNewName(DraftSequence renamed)
    {
        var old = renamed.Sequence;
        var sequence = draft.Model.AddSequence(renamed.Name, old.ModelSchema)!;
        sequence.SetType(old.Type);
        sequence.SetStartValue(old.StartValue);
        sequence.SetIncrementBy(old.IncrementBy);
        sequence.SetMinValue(old.MinValue);
        sequence.SetMaxValue(old.MaxValue);
        sequence.SetIsCyclic(old.IsCyclic);
        sequence.AddAnnotations(old.GetAnnotations());
    }

    // Providers keep the name under "<provider>:SequenceName" and "<provider>:HiLoSequenceName".
    private void FollowInSettings(IConventionAnnotatable owner)
    {
        foreach (
            var annotation in owner
                .GetAnnotations()
                .Where(annotation => annotation.Name.EndsWith("SequenceName", StringComparison.Ordinal))
                .ToList()
        )
        {
            if (
                _renames.Find(rename => rename.From.Equals(annotation.Value as string, StringComparison.Ordinal)) is
                { } rename
            )
            {
                owner.SetAnnotation(annotation.Name, rename.To);
            }
        }
    }
}
