using System.Linq.Expressions;
using EFCore.KeyConventions.Conventions.Audit;
using EFCore.KeyConventions.Diagnostics;
using EFCore.KeyConventions.Naming;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Auditing;

/// <summary>Adds <c>updated</c> and <c>updated_by</c> to an <c>ExecuteUpdate</c>, as parameters.</summary>
/// <remarks>It works on the translated statement, which names one table however the LINQ query reached it.</remarks>
internal sealed class UpdateStampingPostprocessor(
    QueryTranslationPostprocessor inner,
    QueryCompilationContext compilation,
    IServiceProvider services
) : QueryTranslationPostprocessor(services.GetRequiredService<QueryTranslationPostprocessorDependencies>(), compilation)
{
    public override Expression Process(Expression query)
    {
        var processed = inner.Process(query);

        // A precompiled query is generated code, which cannot call into the library.
        if (processed is not UpdateExpression update || QueryCompilationContext.IsPrecompiling)
        {
            return processed;
        }

        return update.Update(update.SelectExpression, [.. update.ColumnValueSetters, .. StampSetters(update)]);
    }

    private IEnumerable<ColumnValueSetter> StampSetters(UpdateExpression update)
    {
        var table = update.Table.Table;
        var entities = table
            .EntityTypeMappings.Select(mapping => AuditProperties.Of((IEntityType)mapping.TypeBase))
            .ToList();
        var wanted = entities
            .SelectMany(entity => entity.All)
            .Where(audit => audit.IsWrittenOnUpdate)
            .DistinctBy(audit => audit.Column)
            .ToList();
        var present = wanted.FindAll(audit => table.FindColumn(audit.Property) is not null);

        var isAudited = wanted.Count > 0 || entities.TrueForAll(entity => entity.Owner is not null);
        if (isAudited && present.Count == 0)
        {
            WarnOfOtherTable(table);
        }

        foreach (var audit in present)
        {
            var column = table.FindColumn(audit.Property)!;
            if (update.ColumnValueSetters.All(setter => setter.Column.Name != column.Name))
            {
                yield return Setter(update.Table, column, audit);
            }
        }
    }

    private void WarnOfOtherTable(ITableBase table) =>
        QueryCompilationContext.Logger.Warn(
            KeyConventionsEventId.UpdateNotStamped,
            new(
                $"The ExecuteUpdate of '{table.SchemaQualifiedName}' sets no audit columns, because they are in another "
                    + "table and one statement cannot write both.",
                "Use SaveChanges, or stamp the rows with a second ExecuteUpdate."
            )
        );

    private ColumnValueSetter Setter(TableExpression table, IColumnBase column, AuditProperty audit)
    {
        var type = AuditTypes.WithoutNullable(audit.Property.ClrType);
        var mapping = audit.Property.GetRelationalTypeMapping();
        var target = new ColumnExpression(column.Name, table.Alias, type, mapping, column.IsNullable);
        var name = $"__audit_{Words.Snake(audit.Column.ToString())}";
        var value = new SqlParameterExpression(AddParameter(name, audit.ValueOf), type, mapping);
        if (!audit.IsDeclaredUser)
        {
            return new ColumnValueSetter(target, value);
        }

        // Contexts with and without a user share the compiled query. EF picks the branch by whether the flag is null.
        var sql = services.GetRequiredService<ISqlExpressionFactory>();
        var flag = AddParameter($"{name}_is_kept", stamp => audit.IsTheApps(stamp) ? "yes" : null);
        var isKept = sql.IsNotNull(new SqlParameterExpression(flag, typeof(string), typeMapping: null));
        return new ColumnValueSetter(target, sql.Case([new CaseWhenClause(isKept, target)], value));
    }

    private string AddParameter(string name, Func<Stamp, object?> valueOf)
    {
        // The compiled query is shared between contexts, so it asks the one that runs it.
        Func<QueryContext, object?> read = running => valueOf(running.Context.GetService<ContextStamper>().NewStamp());
        var context = QueryCompilationContext.QueryContextParameter;
        var extractor = Expression.Lambda(Expression.Invoke(Expression.Constant(read), context), context);
        return QueryCompilationContext.RegisterRuntimeParameter(name, extractor).Name;
    }
}
