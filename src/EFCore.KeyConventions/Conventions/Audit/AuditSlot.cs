using System.Reflection;
using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Names;
using EFCore.KeyConventions.Diagnostics;

namespace EFCore.KeyConventions.Conventions.Audit;

/// <summary>
/// What an entity has under an audit column's name: a property to use, something in the way, or nothing.
/// </summary>
internal sealed class AuditSlot
{
    private const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private const string Remedy =
        "Rename it, or give the audit column another name with Audit(audit => audit.Name(...)).";

    private readonly Namer _namer;
    private readonly AuditStyle _style;
    private readonly string _name;

    public AuditSlot(Draft draft, AuditedEntity entity, AuditColumn column)
    {
        _namer = draft.Namer;
        _style = draft.Style.Audit;
        _name = _style.NameOf(column)!;
        ColumnName = _namer.InCase(_name);

        var declared = FindDeclared(entity.Root, column);
        Obstacle = declared is null ? ObstacleToAdding(entity) : ObstacleToUsing(declared, column);
        Property = Obstacle is null ? declared : null;
    }

    public string ColumnName { get; }

    /// <summary>The entity's own property, if it has one that can be used.</summary>
    public IConventionProperty? Property { get; }

    /// <summary>Why there can be no such column, with the remedy.</summary>
    public Explanation? Obstacle { get; }

    /// <summary>Whether the database keeps a property up to date, so that EF neither can nor need write it.</summary>
    public static bool IsWrittenByDatabase(IConventionProperty property) =>
        property.ValueGenerated.HasFlag(ValueGenerated.OnUpdate)
        || property.GetBeforeSaveBehavior() != PropertySaveBehavior.Save;

    private IConventionProperty? FindDeclared(IConventionEntityType root, AuditColumn column)
    {
        // A navigation to the user stands for its foreign key.
        if (
            HoldsUserId(column)
            && root.FindNavigation(_name) is { IsOnDependent: true, ForeignKey.Properties: [var foreignKey] }
        )
        {
            return foreignKey;
        }

        return root.FindProperty(_name) ?? root.GetProperties().FirstOrDefault(other => IsNamesake(other.Name));
    }

    private bool HoldsUserId(AuditColumn column) => _style.UserId is not null && !AuditTypes.IsTime(column);

    private Explanation? ObstacleToUsing(IConventionProperty property, AuditColumn column)
    {
        var subject = $"'{property.DeclaringType.DisplayName()}.{property.Name}'";
        if (!AuditTypes.Fits(column, property.ClrType, _style))
        {
            var ifUserId = AuditTypes.IsTime(column)
                ? ""
                : " If it holds a user's id, pass one of that type to UserId(...).";
            return new(
                $"{subject} has that name and a type that does not fit.",
                $"Its type is '{property.ClrType.ShortDisplayName()}'. {Remedy}{ifUserId}"
            );
        }

        if (property.IsKey() || (property.IsForeignKey() && !HoldsUserId(column)))
        {
            return new($"{subject} has that name and is part of a key or a foreign key.", Remedy);
        }

        return null;
    }

    private Explanation? ObstacleToAdding(AuditedEntity entity)
    {
        var columns = entity.Tables.SelectMany(table => table.Columns);
        if (columns.FirstOrDefault(other => IsNamesake(other.Source) || IsNamesake(other.Name)) is { } holder)
        {
            return new($"that is the name of {holder.Description}.", Remedy);
        }

        if (entity.Root.GetDerivedTypesInclusive().FirstOrDefault(HasMember) is { } type)
        {
            var ifNavigation = type.FindNavigation(_name) is null
                ? ""
                : " If it leads to the user, UserId(...) fills its foreign key.";
            return new(
                $"'{type.DisplayName()}.{_name}' is not a mapped property of the whole hierarchy.",
                Remedy + ifNavigation
            );
        }

        if (entity.IsReadElsewhere)
        {
            return new(
                "it is also mapped to a view, function, query or table that migrations cannot add the column to.",
                "Declare the property, and add the column there."
            );
        }

        if (entity.Root.GetInsertStoredProcedure() is not null || entity.Root.GetUpdateStoredProcedure() is not null)
        {
            return new(
                "it is saved by stored procedures, which have no parameter for it.",
                "Declare the property, and map it to a parameter."
            );
        }

        return null;
    }

    private bool IsNamesake(string other) =>
        other.Equals(ColumnName, StringComparison.OrdinalIgnoreCase)
        || _namer.InCase(other).Equals(ColumnName, StringComparison.OrdinalIgnoreCase);

    private bool HasMember(IConventionEntityType type) =>
        type.FindMember(_name) is not null
        || type.IsIgnored(_name)
        || type.ClrType.GetField(_name, AnyInstance) is not null
        || Array.Exists(type.ClrType.GetProperties(AnyInstance), property => property.Name == _name);
}
