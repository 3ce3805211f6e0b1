using EFCore.KeyConventions.Databases.Sql;
using EFCore.KeyConventions.Naming;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Databases;

/// <summary>What the library needs of a context's database provider, without referencing any.</summary>
internal sealed class Provider(DatabaseDescription database, IServiceProvider services, IDbContextOptions options)
{
    public DatabaseDescription Database => database;

    public bool IsRelational => options.Extensions.Any(extension => extension is RelationalOptionsExtension);

    public string? HistoryTable =>
        IsRelational
            ? RelationalOptionsExtension.Extract(options).MigrationsHistoryTableName ?? "__EFMigrationsHistory"
            : null;

    /// <summary>
    /// The provider's options as it writes them to the log: the one public place that has the server's version.
    /// </summary>
    public string Settings => RelationalOptionsExtension.Extract(options).Info.LogFragment;

    public SqlRenamer SqlRenamer => field ??= new SqlRenamer(database, Quote, Literal);

    public IRelationalTypeMappingSource TypeMappings =>
        field ??= services.GetRequiredService<IRelationalTypeMappingSource>();

    private ISqlGenerationHelper Sql => field ??= services.GetRequiredService<ISqlGenerationHelper>();

    public NameLimit LimitOf(IReadOnlyModel model) => new(model.GetMaxIdentifierLength(), database.CountsBytes);

    /// <inheritdoc cref="DatabaseDescription.Namespace"/>
    public string Namespace(string? schema) => database.Namespace(schema);

    public string Quote(string name) => Sql.DelimitIdentifier(name);

    public string Quote(string name, string? schema) => Sql.DelimitIdentifier(name, schema);

    public string Quote(ITableBase table) => Quote(table.Name, table.Schema);

    public string Quote(IEnumerable<IColumnBase> columns) =>
        string.Join(", ", columns.Select(column => Quote(column.Name)));

    public string Literal(string text) => TypeMappings.GetMapping(typeof(string)).GenerateSqlLiteral(text);

    public IRelationalCommand Command(string sql) => services.GetRequiredService<IRawSqlCommandBuilder>().Build(sql);
}
