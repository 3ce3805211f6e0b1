using System.Collections.Immutable;
using System.Reflection;
using System.Reflection.Emit;

namespace EFCore.KeyConventions.Tests.Everyday;

public enum Kind
{
    /// <summary>A number.</summary>
    Value,

    /// <summary>A navigation, with a foreign key property beside it.</summary>
    Reference,

    /// <summary>A one-to-many navigation, whose foreign key EF makes up.</summary>
    Collection,
    ManyToMany,
    Owned,
}

/// <summary>An explicit name: a text, or the name that a class or member had in the database before the edits.</summary>
public sealed record StoreName(string? Text = null, int FormerOf = 0)
{
    public override string ToString() => Text ?? $"as #{FormerOf}";
}

/// <summary>A class. Its number stays with it through every edit, and so does a member's.</summary>
public sealed record DrawnClass(int Number, string Namespace, string Name, StoreName? Table)
{
    public string FullName => $"{Namespace}.{Name}";

    public override string ToString() => $"#{Number} {FullName} [{Table}]";
}

public sealed record Member(int Number, Kind Kind, int Owner, string Name, int Target)
{
    public string? Inverse { get; init; }

    /// <summary>The name of its table if it can have one, and otherwise of its column.</summary>
    public StoreName? Stored { get; init; }

    public bool IsIndexed { get; init; }

    public bool CanHaveTable => Kind is Kind.ManyToMany or Kind.Owned;

    public string Property => Kind == Kind.Reference ? Name + "Id" : Name;

    public override string ToString() => $"#{Number} {Kind} #{Owner}.{Name} > #{Target}.{Inverse} [{Stored}]";
}

public class OwnedPart
{
    public int? Size { get; set; }
}

/// <summary>An app's classes and their configuration, which runs in the order of the members.</summary>
public sealed record DrawnModel(ImmutableList<DrawnClass> Classes, ImmutableList<Member> Members)
{
    public IEnumerable<int> Numbers =>
        Classes.Select(one => one.Number).Concat(Members.Select(member => member.Number));

    /// <summary>Makes real classes, and gives their <c>OnModelCreating</c>.</summary>
    /// <param name="formerPlaceOf">Where a class or member was stored before the edits.</param>
    public Action<ModelBuilder> Compile(Func<int, IColumn[]>? formerPlaceOf = null)
    {
        var types = EmitClasses();
        return model =>
        {
            foreach (var one in Classes)
            {
                var entity = model.Entity(types[one.Number]);
                _ = one.Table is null ? null : entity.ToTable(TableName(one.Table));
            }

            Members.ForEach(member => Configure(model, member));
            foreach (var member in Members.Where(member => member is { CanHaveTable: false, Stored: not null }))
            {
                var name = member.Stored.Text ?? formerPlaceOf(member.Stored.FormerOf)[^1].Name;
                ((IMutableProperty)PropertyOf(model.Model, member)).SetColumnName(name);
            }
        };

        string TableName(StoreName name) => name.Text ?? formerPlaceOf(name.FormerOf)[0].Table.Name;

        void Configure(ModelBuilder model, Member member)
        {
            var entity = model.Entity(types[member.Owner]);
            switch (member.Kind)
            {
                case Kind.Value:
                    _ = member.IsIndexed ? entity.HasIndex(member.Name) : null;
                    break;
                case Kind.Reference:
                    entity.HasOne(member.Name).WithMany(member.Inverse).HasForeignKey(member.Property);
                    break;
                case Kind.Collection:
                    entity.HasMany(member.Name).WithOne();
                    break;
                case Kind.ManyToMany:
                    var link = entity.HasMany(member.Name).WithMany(member.Inverse);
                    _ = member.Stored is null ? null : link.UsingEntity(join => join.ToTable(TableName(member.Stored)));
                    break;
                default:
                    var part = entity.OwnsOne(
                        $"{entity.Metadata.Name}.{member.Name}#Part",
                        typeof(OwnedPart),
                        member.Name
                    );
                    entity.Navigation(member.Name).IsRequired();
                    _ = member.Stored is null ? null : part.ToTable(TableName(member.Stored));
                    break;
            }
        }
    }

    /// <summary>The column that identifies the rows of a class or member, and then the member's own.</summary>
    public IColumn[] PlaceOf(int number, IModel model)
    {
        model.GetRelationalModel();
        if (Members.Find(member => member.Number == number) is not { } found)
        {
            return [ColumnOf(EntityOf(model, number).FindProperty("Id"))];
        }

        var column = ColumnOf(PropertyOf(model, found));
        return [column.Table.PrimaryKey.Columns.First(key => key != column), column];
    }

    public override string ToString() => string.Join('\n', Classes.Concat<object>(Members));

    private static IColumn ColumnOf(IReadOnlyProperty property) =>
        ((IProperty)property).GetTableColumnMappings().Single().Column;

    private IReadOnlyEntityType EntityOf(IReadOnlyModel model, int number) =>
        model.FindEntityType(Classes.Single(one => one.Number == number).FullName);

    private IReadOnlyProperty PropertyOf(IReadOnlyModel model, Member member)
    {
        var entity = EntityOf(model, member.Owner);
        return member.Kind switch
        {
            Kind.Collection => entity.FindNavigation(member.Name).ForeignKey.Properties[0],
            Kind.ManyToMany => entity.FindSkipNavigation(member.Name).Inverse.ForeignKey.Properties[0],
            Kind.Owned => entity.FindNavigation(member.Name).TargetEntityType.FindProperty(nameof(OwnedPart.Size)),
            _ => entity.FindProperty(member.Property),
        };
    }

    private Dictionary<int, Type> EmitClasses()
    {
        var module = AssemblyBuilder
            .DefineDynamicAssembly(new AssemblyName("Drawn"), AssemblyBuilderAccess.RunAndCollect)
            .DefineDynamicModule("Drawn");
        var types = Classes.ToDictionary(
            one => one.Number,
            one => module.DefineType(one.FullName, TypeAttributes.Public)
        );
        Classes.ForEach(one => AddProperty(types[one.Number], "Id", typeof(int)));
        foreach (var member in Members)
        {
            var owner = types[member.Owner];
            var type = member.Kind switch
            {
                Kind.Value => typeof(int?),
                Kind.Reference => types[member.Target],
                Kind.Owned => typeof(OwnedPart),
                _ => typeof(List<>).MakeGenericType(types[member.Target]),
            };
            AddProperty(owner, member.Name, type);
            if (member.Kind == Kind.Reference)
            {
                AddProperty(owner, member.Property, typeof(int?));
            }

            if (member.Inverse is not null)
            {
                AddProperty(types[member.Target], member.Inverse, typeof(List<>).MakeGenericType(owner));
            }
        }

        return types.ToDictionary(type => type.Key, type => type.Value.CreateType());
    }

    // No object is ever made, so the accessors need not work.
    private static void AddProperty(TypeBuilder owner, string name, Type type)
    {
        var property = owner.DefineProperty(name, PropertyAttributes.None, CallingConventions.HasThis, type, null);
        property.SetGetMethod(Accessor("get_", type, []));
        property.SetSetMethod(Accessor("set_", typeof(void), [type]));

        MethodBuilder Accessor(string prefix, Type result, Type[] parameters)
        {
            var attributes = MethodAttributes.Public | MethodAttributes.SpecialName;
            var method = owner.DefineMethod(prefix + name, attributes, result, parameters);
            method.GetILGenerator().ThrowException(typeof(NotSupportedException));
            return method;
        }
    }
}
