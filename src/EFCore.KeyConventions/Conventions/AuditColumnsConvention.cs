using System.Diagnostics.CodeAnalysis;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Audit;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Running;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Conventions;

/// <summary>Gives each table that holds an entity's own rows the four audit columns.</summary>
internal sealed class AuditColumnsConvention(ModelBuild build) : PackConvention(build)
{
    private const int UserLength = 256;

    private UserIdMapping? _userIds;

    private AuditStyle Options => Build.Style.Audit;

    private AuditTimeMapping Times => field ??= new AuditTimeMapping(Build.Provider, Options);

    protected override void Process(IConventionModel model)
    {
        var draft = Build.DraftOf(model);
        var finder = new LookAlikeFinder(Options);
        var lookAlikes = new List<LookAlike>();
        var declared = new Dictionary<AuditColumn, IConventionProperty>();
        var inUse = new HashSet<AuditColumn>();
        var functions = model.GetDbFunctions().Where(function => !function.IsScalar).ToList();
        foreach (var entity in AuditedEntity.AllIn(draft, Build.Provider))
        {
            declared.Clear();
            foreach (var column in AuditStyle.Columns)
            {
                Provide(draft, entity, column, declared);
            }

            lookAlikes.AddRange(finder.In(entity.Root, declared));
            inUse.UnionWith(declared.Keys);
            functions.ForEach(function => WarnIfReturned(entity, function));
        }

        if (lookAlikes.Count > 0)
        {
            WarnOf(lookAlikes, new LookAlikeAdvice(Options, lookAlikes, inUse));
        }

        if (Options.Triggers)
        {
            AuditAnnotations.RequestTriggers(model);
        }
    }

    private void WarnOf(List<LookAlike> lookAlikes, LookAlikeAdvice advice)
    {
        var named = lookAlikes.GroupBy(one => one.Property.Name).ToList();
        var names = named.Select(same =>
            $"'{same.First().Property.DeclaringType.DisplayName()}.{same.Key}'"
            + (same.Count() > 1 ? $" (in {same.Count()} entities)" : "")
        );
        var renames = named
            .Where(same => advice.OtherNameFor(same.First()) is not null)
            .Select(same => $"{same.Key} to {advice.OtherNameFor(same.First())}")
            .ToList();
        var toUse = advice.Call is { } call
            ? $"To use them in place of new columns, add {call}. Other tables then get columns of those names. "
            : "";
        var toRename =
            renames.Count > 0
                ? $"An audit column has one name in all entities, so rename {string.Join(" and ", renames)}. "
                : "";
        Build.Warn(
            KeyConventionsEventId.AuditLookAlike,
            new(
                $"These look like audit columns, but the options do not fill them: {string.Join(", ", names)}.",
                $"{toUse}{toRename}Audit(audit => audit.Without(...)) turns off the columns that you do not want."
            )
        );
    }

    // The columns are added all the same: the table is the entity's, and the function can be made to follow it.
    private void WarnIfReturned(AuditedEntity entity, IConventionDbFunction function)
    {
        var returned = entity.Root.Model.FindEntityType(function.ReturnType.GenericTypeArguments[0]);
        var added = entity.Root.GetDeclaredProperties().Where(AuditAnnotations.IsAdded).ToList();
        if (returned?.GetRootType() != entity.Root || added.Count == 0)
        {
            return;
        }

        var columns = entity
            .Tables[0]
            .Columns.Where(column => added.Contains(column.Property!))
            .Select(column => $"'{column.Name}'");
        Build.Warn(
            KeyConventionsEventId.AuditColumnsInFunction,
            new(
                $"The function '{function.Name}' returns '{returned.DisplayName()}', which gets the audit columns "
                    + $"{string.Join(", ", columns)}. Its queries fail unless it returns those too.",
                "Add them to the function and ignore this warning, or exempt the class with "
                    + "[WithoutConventions(Convention.AuditColumns)]."
            )
        );
    }

    private void Provide(
        Draft draft,
        AuditedEntity entity,
        AuditColumn column,
        Dictionary<AuditColumn, IConventionProperty> declared
    )
    {
        if (Options.NameOf(column) is not { } name)
        {
            return;
        }

        var slot = new AuditSlot(draft, entity, column);
        if (slot.Property is null && !entity.IsManaged)
        {
            return;
        }

        if (slot.Obstacle is not null)
        {
            Build.Warn(
                KeyConventionsEventId.AuditColumnSkipped,
                slot.Obstacle.After($"'{entity.Root.DisplayName()}' gets no audit column '{slot.ColumnName}', because")
            );
        }
        else if (slot.Property is not null)
        {
            declared.Add(column, slot.Property);
            TakeOver(slot.Property, column);
            if (StaleColumn.Explain(slot.Property, column, Build.Provider.Database) is { } stale)
            {
                Build.Warn(KeyConventionsEventId.AuditColumnNotUpdated, stale);
            }
        }
        else
        {
            var property = AddProperty(entity.Root, column, name);
            entity.Tables.ForEach(table => AddToDraft(table, property, slot.ColumnName));
            Mark(property, column, AuditForm.Plain);
        }
    }

    private void TakeOver(IConventionProperty declared, AuditColumn column)
    {
        if (AuditSlot.IsWrittenByDatabase(declared))
        {
            return;
        }

        Mark(declared, column, AuditTypes.IsTime(column) ? Times.FormOfDeclared(declared) : AuditForm.Plain);
        if (!AuditAnnotations.IsDeclared(declared))
        {
            AuditAnnotations.MarkDeclared(declared);
        }
    }

    // Nullable and without a default: an old row's history is unknown, and the database need not rewrite the table.
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2072",
        Justification = "The converter of an id uses all that is needed."
    )]
    private IConventionProperty AddProperty(IConventionEntityType root, AuditColumn column, string name)
    {
        var type = AuditTypes.IsTime(column) ? typeof(DateTime?) : Options.UserId ?? typeof(string);
        var property = root.IsPropertyBag
            ? root.AddIndexerProperty(name, type, setTypeConfigurationSource: false)!
            : root.AddProperty(name, type, setTypeConfigurationSource: false)!;
        property.SetIsNullable(true);
        property.SetComment(AuditAnnotations.CommentOn(column));
        if (type == typeof(string))
        {
            property.SetMaxLength(UserLength);
        }
        else if (!AuditTypes.IsTime(column))
        {
            _userIds ??= new UserIdMapping(
                root.Model,
                AuditTypes.WithoutNullable(type),
                Build.Services.GetRequiredService<ITypeMappingSource>()
            );
            _userIds.Apply(property);
        }

        return property;
    }

    private static void AddToDraft(DraftTable table, IConventionProperty property, string columnName)
    {
        var column = new DraftColumn(table, property.Name) { Property = property };
        column.Request(columnName);
        column.Grant(Convention.AuditColumns);
        table.Columns.Add(column);
    }

    private void Mark(IConventionProperty property, AuditColumn column, AuditForm form)
    {
        var holdsUserId = !AuditTypes.IsTime(column) && Options.UserId is not null;
        AuditAnnotations.Mark(property, column, holdsUserId ? AuditForm.UserId : form);
        if (AuditTypes.IsTime(column) && form == AuditForm.Plain)
        {
            Times.ReadAsUtc(property);
        }
    }
}
