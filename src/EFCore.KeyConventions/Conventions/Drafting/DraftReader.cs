using EFCore.KeyConventions.Configuration;
using EFCore.KeyConventions.Conventions.Running;

namespace EFCore.KeyConventions.Conventions.Drafting;

/// <summary>Reads a finished model into a <see cref="Draft"/>.</summary>
internal sealed class DraftReader
{
    private const Convention Structural = Convention.JoinTables | Convention.AuditColumns;

    private static readonly StoreObjectType[] Kinds =
    [
        StoreObjectType.Table,
        StoreObjectType.View,
        StoreObjectType.Function,
        StoreObjectType.SqlQuery,
    ];

    private readonly ModelBuild _build;
    private readonly Draft _draft;
    private readonly Dictionary<string, DraftTable> _tables = [];

    private DraftReader(IConventionModel model, ModelBuild build)
    {
        _build = build;
        _draft = new Draft(model, build.Style, build.NamerOf(model));
    }

    public static Draft Read(IConventionModel model, ModelBuild build) => new DraftReader(model, build).Read();

    private Draft Read()
    {
        var mappedTwice = new HashSet<IConventionEntityType>();
        foreach (var entityType in _draft.Model.GetEntityTypes())
        {
            if (ReadMappings(entityType) > 1)
            {
                mappedTwice.Add(entityType);
            }
        }

        var historyTable = _build.Provider.HistoryTable;
        foreach (var table in _draft.Tables)
        {
            if (table.Types.Count > 1)
            {
                table.Main = FindMain(table);
            }

            var main = table.Main;
            table.IsSimple =
                table.Types.Count == 1
                && main.BaseType is null
                && !main.IsOwned()
                && !mappedTwice.Contains(main)
                && !main.GetDirectlyDerivedTypes().Any();
            table.IsManaged =
                table.IsTable && !main.IsTableExcludedFromMigrations(table.Id) && !ModelBuild.IsAdHoc(_draft.Model);
            table.Conventions = ConventionsOf(table, historyTable);
            ReadName(table);
            ReadHistoryTable(table);
            new ColumnReader(_draft, table, _build.Provider.Database).Read();
        }

        _draft.Tables.ForEach(FreezeDerivedColumns);
        new ConstraintReader(_draft).Read();
        ReadSequences();
        return _draft;
    }

    private int ReadMappings(IConventionEntityType entityType)
    {
        var count = 0;
        foreach (var kind in Kinds)
        {
            // A whole hierarchy reads from its root's query, though EF would make up a name for each type's.
            var mapped = kind == StoreObjectType.SqlQuery ? entityType.GetRootType() : entityType;
            if (StoreObjectIdentifier.Create(mapped, kind) is { } id)
            {
                _draft.Homes.TryAdd(entityType, Map(entityType, id));
                count++;
            }
        }

        foreach (var fragment in entityType.GetMappingFragments())
        {
            Map(entityType, fragment.StoreObject).IsFragment = true;
            count++;
        }

        return count;
    }

    private DraftTable Map(IConventionEntityType entityType, StoreObjectIdentifier id)
    {
        var key = id is { StoreObjectType: StoreObjectType.Table, Schema: null }
            ? id.Name
            : $"{id.Name}\0{id.Schema}\0{id.StoreObjectType}";
        if (_tables.TryGetValue(key, out var table))
        {
            table.Types.Add(entityType);
        }
        else
        {
            table = new DraftTable(id, entityType);
            _tables.Add(key, table);
            _draft.Tables.Add(table);
        }

        return table;
    }

    // The main entity goes first, so that a shared column is named after the main entity's property.
    private static IConventionEntityType FindMain(DraftTable table)
    {
        var main =
            table.Types.FirstOrDefault(type =>
                !type.IsMappedToJson()
                && !type.FindRowInternalForeignKeys(table.Id).Any()
                && !type.GetAllBaseTypes().Any(table.Types.Contains)
            ) ?? table.Types[0];
        table.Types.Remove(main);
        table.Types.Insert(0, main);
        return main;
    }

    private Convention ConventionsOf(DraftTable table, string? historyTable)
    {
        if (table.Current == historyTable || (!table.IsManaged && !_draft.Style.IncludesUnmanaged))
        {
            return Convention.None;
        }

        // Another context's migrations give an excluded table its audit columns, and this one can fill them.
        var unmanaged = Style.KnownConventions & ~(table.IsTable ? Convention.JoinTables : Structural);
        var reach = table.IsManaged ? Style.KnownConventions : unmanaged;
        return reach & ~_build.ExemptionsOf(table.Main);
    }

    private void ReadName(DraftTable table)
    {
        // These have no name that could change. The class's name serves as their stem.
        if (table.Id.StoreObjectType is StoreObjectType.Function or StoreObjectType.SqlQuery)
        {
            table.ComesFrom(table.Main.ShortName(), isExplicit: false);
            return;
        }

        if (
            !table.IsTable
            || table.IsFragment
            || table.Types.Exists(type => type.GetTableNameConfigurationSource().IsByUser())
        )
        {
            table.ComesFrom(table.Current, isExplicit: true);
        }
        else if ((_build.SetNameOf(table.Main) ?? table.Main.GetDefaultTableName(truncate: false)) is { } original)
        {
            table.ComesFrom(SourceName.Of(table.Current, original), isExplicit: false);
        }

        _draft.Open(table, table.Conventions);
    }

    private void ReadHistoryTable(DraftTable table)
    {
        if (!table.IsTable || _build.Provider.Database.HistoryTableAnnotation is not { } setting)
        {
            return;
        }

        if (table.Main.FindAnnotation(setting) is { Value: string name } annotation)
        {
            var history = new DraftHistoryTable(table, name);
            history.ComesFrom(name, isExplicit: annotation.GetConfigurationSource() != ConfigurationSource.Convention);
            _draft.Open(history, table.Conventions);
            _draft.HistoryTables.Add(history);
        }
    }

    // EF has no way to give a derived type's property one name in a query and another in its table.
    private void FreezeDerivedColumns(DraftTable query)
    {
        if (query is not { Id.StoreObjectType: StoreObjectType.SqlQuery, Conventions: Convention.None })
        {
            return;
        }

        foreach (var property in query.Columns.SelectMany(column => column.Properties))
        {
            var declaringType = property.DeclaringType.ContainingEntityType;
            if (declaringType != query.Main)
            {
                _draft.Homes[declaringType].ColumnOf(property)?.OpenTo(Convention.None);
            }
        }
    }

    private void ReadSequences()
    {
        foreach (var sequence in _draft.Model.GetSequences())
        {
            // UseHiLo() without a name makes up this one, but records it as the user's.
            var isExplicit =
                sequence.GetConfigurationSource() != ConfigurationSource.Convention
                && sequence.Name != DraftSequence.DefaultHiLoName;
            var name = new DraftSequence(sequence);
            name.ComesFrom(sequence.Name, isExplicit);
            _draft.Open(name, Style.KnownConventions);
            _draft.Sequences.Add(name);
        }
    }
}
