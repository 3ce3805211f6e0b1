using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Naming;
using EFCore.KeyConventions.Tool.Schemas;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

namespace EFCore.KeyConventions.Tool.Models;

/// <summary>Writes a schema into an EF model, with every name explicit where scaffolded code would have it so.</summary>
internal sealed class SchemaModel
{
    private readonly Schema _schema;
    private readonly ChosenStyle _style;
    private readonly List<Link> _links;

    public SchemaModel(Schema schema, ChosenStyle style)
    {
        (_schema, _style, Names) = (schema, style, new ModelNames(schema));
        _links = Links.In(schema, Names);
    }

    public ModelNames Names { get; }

    /// <param name="model">An empty model.</param>
    /// <param name="context">Its context.</param>
    /// <param name="styled">
    /// The model in the style, if this one is not. A key or index that has no name in the database takes its name from
    /// there, so that it is neither reported nor renamed.
    /// </param>
    public void Build(IMutableModel model, DbContext context, IModel? styled)
    {
        var types = new ColumnTypes(context.GetService<IRelationalTypeMappingSource>(), context.Database.IsSqlite());
        var classes = ClassesOfLinkedColumns(types);
        _schema.Sequences.ForEach(sequence => model.AddSequence(sequence.Name, sequence.Schema));
        foreach (var table in _schema.Tables)
        {
            var entity = model.AddEntityType(Names.Of(table), typeof(Dictionary<string, object>));
            entity.SetTableName(table.Name);
            entity.SetSchema(table.Schema);
            entity[ToolAnnotations.Exempt] = _style.ExemptionsOf(table);
            foreach (var column in table.Columns)
            {
                var name = Names.Of(table, column.Name)!;
                var type = classes.GetValueOrDefault((entity.Name, name)) ?? types.Of(column);
                var property = entity.AddIndexerProperty(
                    name,
                    column.IsNullable && type.IsValueType ? typeof(Nullable<>).MakeGenericType(type) : type
                );
                property.SetColumnType(types.Fits(type, column) ? column.Type : null);
                property[ToolAnnotations.KeepName] = _style.KeepsNameOf(table, column) ? true : null;
                Describe(property, column, table.PrimaryKey?.Columns.Contains(column.Name) == true, context);
            }

            AddKeys(entity, table, styled?.FindEntityType(entity.Name), context);
        }

        _links.ForEach(link => AddLink(model, link, styled));
    }

    private static void Describe(IMutableProperty property, Column column, bool isInKey, DbContext context)
    {
        property.SetColumnName(column.Name);
        property.IsNullable = column.IsNullable;
        property.ValueGenerated = column.Filling switch
        {
            Filling.None => ValueGenerated.Never,
            Filling.Computed => ValueGenerated.OnAddOrUpdate,
            _ => ValueGenerated.OnAdd,
        };
        // A key column with a constant default is no surrogate key.
        if (column.Filling == Filling.Default && isInKey)
        {
            property.SetDefaultValueSql(column.Default);
        }

        if (column.Formula is not null)
        {
            property.SetComputedColumnSql(column.Formula);
            property.SetIsStored(column.IsStored);
        }

        // The way back may have to add a join table's key again.
        if (context.Database.IsNpgsql() && column.Filling != Filling.Identity)
        {
            property["Npgsql:ValueGenerationStrategy"] = column.Filling switch
            {
                Filling.Serial => NpgsqlValueGenerationStrategy.SerialColumn,
                Filling.IdentityAlways => NpgsqlValueGenerationStrategy.IdentityAlwaysColumn,
                _ => NpgsqlValueGenerationStrategy.None,
            };
        }
    }

    // A foreign key's columns must have the classes of the key's, although a database lets an int reference a bigint.
    private Dictionary<(string, string), Type> ClassesOfLinkedColumns(ColumnTypes types)
    {
        var leaders = new Dictionary<(string, string), (string, string)>();
        var classes = new Dictionary<(string, string), Type>();
        foreach (var link in _links)
        {
            foreach (var (own, referenced) in link.Key.Columns.Zip(link.PrincipalColumns))
            {
                var (follower, leader) = (LeaderOf(Note(link.Table, own)), LeaderOf(Note(link.Principal, referenced)));
                if (follower != leader)
                {
                    leaders[follower] = leader;
                }
            }
        }

        return classes.Keys.ToDictionary(column => column, column => classes[LeaderOf(column)]);

        (string, string) Note(Table table, string name)
        {
            var property = Names.Of(table, name)!;
            classes[(Names.Of(table), property)] = types.Of(
                table.Columns.First(column => Names.Of(table, column.Name) == property)
            );
            return (Names.Of(table), property);
        }

        (string, string) LeaderOf((string, string) column) =>
            leaders.TryGetValue(column, out var leader) ? LeaderOf(leader) : column;
    }

    private void AddKeys(IMutableEntityType entity, Table table, IEntityType? inStyle, DbContext context)
    {
        entity.IsKeyless = table.PrimaryKey is null;
        if (table.PrimaryKey is { } primary)
        {
            var properties = PropertiesOf(entity, table, primary.Columns);
            var isUsualName = primary.Name is null ? context.Database.IsSqlite() : primary.Name == $"PK_{table.Name}";
            var key =
                isUsualName && CanLoseKey(table, entity, properties)
                    ? (IMutableKey)((IConventionEntityType)entity).SetPrimaryKey([(IConventionProperty)properties[0]])!
                    : entity.SetPrimaryKey(properties)!;
            key.SetName(
                primary.Name is null ? inStyle?.FindPrimaryKey()?.GetName()
                : isUsualName ? null
                : primary.Name
            );
        }

        foreach (var key in table.Keys.Where(key => key.Kind is KeyKind.Unique or KeyKind.Index))
        {
            var properties = PropertiesOf(entity, table, key.Columns);
            var index = key.Name is null
                ? entity.FindIndex(properties) ?? entity.AddIndex(properties)
                : entity.AddIndex(properties, key.Name);
            var twin = inStyle
                ?.GetIndexes()
                .FirstOrDefault(other => other.Name is null && AreSame(other.Properties, properties));
            index.SetDatabaseName(key.Name ?? twin?.GetDatabaseName());
            index.IsUnique = key.Kind == KeyKind.Unique;
            index.IsDescending = key.Descending.Contains(true) ? key.Descending : null;

            // Explicit even if it is null, or SQL Server's provider would give a nullable unique index a filter.
            index.SetFilter(key.Filter);
            index["SqlServer:Include"] =
                key.Included.Length == 0 ? null : key.Included.Select(column => Names.Of(table, column)).ToArray();
        }
    }

    // Scaffolded code leaves such a key for EF to discover. The way back must be able to write the table as it was.
    private static bool CanLoseKey(Table table, IMutableEntityType entity, List<IMutableProperty> key) =>
        key is [var only]
        && Words.Fold(only.Name) is var name
        && (name == "id" || name == Words.Fold(entity.Name) + "id")
        && table.Columns.TrueForAll(column => column.Filling is not (Filling.Default or Filling.Computed))
        && table.Keys.TrueForAll(other => other.Filter is null);

    private void AddLink(IMutableModel model, Link link, IModel? styled)
    {
        var (entity, principal) = (
            model.FindEntityType(Names.Of(link.Table))!,
            model.FindEntityType(Names.Of(link.Principal))!
        );
        var (own, referenced) = (
            PropertiesOf(entity, link.Table, link.Key.Columns),
            PropertiesOf(principal, link.Principal, link.PrincipalColumns)
        );
        var key = principal.FindKey(referenced) ?? AddAlternateKey(principal, referenced);
        var foreignKey = entity.AddForeignKey(own, key, principal);
        foreignKey.IsUnique = link.Table.Keys.Exists(other =>
            other is { Kind: KeyKind.Primary or KeyKind.Unique, Filter: null }
            && other.Columns.SequenceEqual(link.Key.Columns)
        );
        foreignKey.DeleteBehavior = link.Key.OnDelete switch
        {
            "CASCADE" => DeleteBehavior.Cascade,
            "SET NULL" => DeleteBehavior.SetNull,
            "RESTRICT" => DeleteBehavior.Restrict,
            _ => DeleteBehavior.NoAction,
        };

        // The database has a unique index for an alternate key, whose own name is only in the model.
        var twin = styled
            ?.FindEntityType(entity.Name)
            ?.GetForeignKeys()
            .First(other => other.PrincipalEntityType.Name == principal.Name && AreSame(other.Properties, own));
        if (!key.IsPrimaryKey())
        {
            key.SetName(twin?.PrincipalKey.GetName());
        }

        var isUsualName =
            link.Key.Name == $"FK_{link.Table.Name}_{link.Principal.Name}_{string.Join('_', link.Key.Columns)}";
        foreignKey.SetConstraintName(
            link.Key.Name is null ? twin?.GetConstraintName()
            : isUsualName ? null
            : link.Key.Name
        );
    }

    private static IMutableKey AddAlternateKey(IMutableEntityType entity, List<IMutableProperty> properties)
    {
        properties.ForEach(property => property.IsNullable = false);
        return entity.AddKey(properties);
    }

    private List<IMutableProperty> PropertiesOf(IMutableEntityType entity, Table table, List<string> columns) =>
        columns.ConvertAll(column => entity.GetProperty(Names.Of(table, column)!));

    private static bool AreSame(IEnumerable<IReadOnlyProperty> these, IEnumerable<IReadOnlyProperty> those) =>
        these.Select(property => property.Name).SequenceEqual(those.Select(property => property.Name));
}
