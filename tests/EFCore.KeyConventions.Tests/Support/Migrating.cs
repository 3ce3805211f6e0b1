using EFCore.KeyConventions.Conventions.Annotations;
using EFCore.KeyConventions.Conventions.Drafting;
using EFCore.KeyConventions.Conventions.Joins;
using EFCore.KeyConventions.Hosting;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Microsoft.EntityFrameworkCore.Storage;

namespace EFCore.KeyConventions.Tests;

/// <summary>
/// Migrations between two contexts' models, through the services that <c>dotnet ef</c> and <c>Migrate()</c> use.
/// </summary>
public static class Migrating
{
    public static IModel DesignModel(this DbContext context) => context.GetService<IDesignTimeModel>().Model;

    public static IReadOnlyList<MigrationOperation> OperationsTo(this DbContext from, DbContext to) =>
        Differences(from.DesignModel(), to.DesignModel(), Styled(from, to));

    public static IReadOnlyList<MigrationOperation> Differences(IModel from, IModel to, DbContext context) =>
        context.GetService<IMigrationsModelDiffer>().GetDifferences(from.GetRelationalModel(), to.GetRelationalModel());

    public static IReadOnlyList<MigrationCommand> CommandsTo(this DbContext from, DbContext to)
    {
        var commands = Styled(from, to)
            .GetService<IMigrationsSqlGenerator>()
            .Generate(from.OperationsTo(to), to.DesignModel());
        Grammars.AssertParses(
            to,
            string.Join(to.Database.IsSqlServer() ? "GO\n" : "", commands.Select(command => command.CommandText))
        );
        return commands;
    }

    public static string ScriptTo(this DbContext from, DbContext to) =>
        string.Concat(from.CommandsTo(to).Select(command => command.CommandText)).ReplaceLineEndings("\n");

    /// <summary>Each operation but plain SQL, as its kind and its name: <c>RenameColumn Id</c>.</summary>
    public static string[] StepsTo(this DbContext from, DbContext to) =>
        [
            .. from.OperationsTo(to)
                .Where(operation => operation is not (SqlOperation or AlterDatabaseOperation))
                .Select(operation =>
                    $"{operation.GetType().Name.Replace("Operation", "")} {operation.GetType().GetProperty("Name")?.GetValue(operation)}".Trim()
                ),
        ];

    public static TContext MigrateTo<TContext>(this DbContext from, TContext to)
        where TContext : DbContext
    {
        to.Run(from.CommandsTo(to));
        return to;
    }

    public static void Run(this DbContext context, IEnumerable<MigrationCommand> commands) =>
        context
            .GetService<IMigrationCommandExecutor>()
            .ExecuteNonQuery(commands, context.GetService<IRelationalConnection>());

    /// <summary>
    /// Every stored value, filed under its property and not its column, so that two styles of one model can be
    /// compared. Audit columns and join tables' surrogates, which come and go, are left out.
    /// </summary>
    public static SortedDictionary<string, string> Values(this TestDatabase db, DbContext context) =>
        db.OnOneConnection(() => ReadValues(db, context));

    private static SortedDictionary<string, string> ReadValues(TestDatabase db, DbContext context)
    {
        var values = new SortedDictionary<string, string>(StringComparer.Ordinal);
        var sql = context.GetService<ISqlGenerationHelper>();
        foreach (
            var table in context
                .DesignModel()
                .GetRelationalModel()
                .Tables.Where(table => !table.IsExcludedFromMigrations)
        )
        {
            var columns = table.Columns.Where(IsLasting).OrderBy(PropertyOf, StringComparer.Ordinal).ToList();
            var rows = db.Query(
                $"SELECT {string.Join(", ", columns.Select(column => sql.DelimitIdentifier(column.Name)))} FROM "
                    + $"{sql.DelimitIdentifier(table.Name, table.Schema)}"
            );
            values.Add(
                $"{string.Join(' ', table.EntityTypeMappings.Select(mapping => mapping.TypeBase.Name).Order(StringComparer.Ordinal))}: {string.Join(' ', columns.Select(PropertyOf))}",
                string.Join('\n', rows.Order(StringComparer.Ordinal))
            );
        }

        return values;
    }

    private static bool IsLasting(IColumn column) =>
        column.PropertyMappings is not [{ Property: var property }, ..]
        || !(
            (AuditAnnotations.ColumnOf(property) is not null && ((IConventionProperty)property).IsMadeUp())
            || (
                property.DeclaringType is IConventionEntityType type
                && JoinTableFinder.FindByShape(type) is { HasNeedlessSurrogate: true } join
                && join.Surrogate == property
            )
        );

    private static string PropertyOf(IColumn column) =>
        column
            .PropertyMappings.Select(mapping => $"{mapping.Property.DeclaringType.Name}.{mapping.Property.Name}")
            .Min(StringComparer.Ordinal)
        ?? column
            .Table.EntityTypeMappings.Concat(column.Table.ComplexTypeMappings)
            .Select(mapping => mapping.TypeBase)
            .Where(type => type.GetContainerColumnName() == column.Name)
            .Select(type => type.Name)
            .Min(StringComparer.Ordinal);

    // Down is scaffolded by the same context as Up: the one that has the library.
    private static DbContext Styled(DbContext from, DbContext to) =>
        KeyConventionsOptionsExtension.Find(to.GetService<IDbContextOptions>()) is null ? from : to;
}
