using System.Text;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Dialects;

namespace EFCore.KeyConventions.Migrations.Rollout;

/// <summary>Writes views that make the tables of one model look like those of another.</summary>
/// <param name="dialect">The database.</param>
/// <param name="real">The model that the database has while the views exist.</param>
/// <param name="schema">The views' schema, or null for that of the tables they stand in for.</param>
internal sealed class ViewWriter(Dialect dialect, IRelationalModel real, string? schema)
{
    private readonly Provider _provider = dialect.Provider;
    private readonly ViewRules _viewRules = new(dialect.Provider, real);
    private readonly StringBuilder _create = new();
    private readonly StringBuilder _drop = new();
    private readonly List<string> _problems = [];

    /// <param name="tables">Each table as the code expects it, with the real one.</param>
    /// <param name="columns">Each column as the code expects it, with the real one.</param>
    public ViewScript Write(IEnumerable<(ITable Expected, ITable Real)> tables, Dictionary<IColumn, IColumn> columns)
    {
        if (schema is not null && (string.IsNullOrWhiteSpace(schema) || !_provider.Database.HasSchemas))
        {
            throw new ArgumentException(
                $"The views cannot go in the schema '{schema}', because it is empty or the database has no schemas. "
                    + "Leave the argument out."
            );
        }

        foreach (
            var (expected, actual) in tables.OrderBy(pair => pair.Expected.SchemaQualifiedName, StringComparer.Ordinal)
        )
        {
            if (_viewRules.IsNeeded(expected, actual, columns))
            {
                Write(expected, actual, columns);
            }
        }

        var comments = string.Concat(_problems.Select(problem => $"-- {problem.ReplaceLineEndings(" ")}\n"));
        return new ViewScript(comments + _create, _drop.ToString(), _problems);
    }

    private void Write(ITable expected, ITable actual, Dictionary<IColumn, IColumn> columns)
    {
        var viewSchema = schema ?? expected.Schema;
        if (_viewRules.HolderOf(expected.Name, viewSchema) is { } holder)
        {
            _problems.Add(
                $"The view '{expected.Name}' cannot have its name, because the table '{holder.Name}' has it. "
                    + "Put the views in a schema of their own, or deploy the code with the migration."
            );
            return;
        }

        _problems.AddRange(
            expected
                .Columns.Where(column => !columns.ContainsKey(column))
                .Select(column =>
                    $"The view '{expected.Name}' has no column '{column.Name}', because '{actual.Name}' has nothing "
                    + "for it. Code that uses that column will fail."
                )
        );
        var names = expected
            .Columns.Where(columns.ContainsKey)
            .ToDictionary(column => columns[column].Name, column => column.Name);
        var view = new OldView(actual, expected.Name, viewSchema, names);
        _create.Append(dialect.InOwnBatch(view.CreateSql(_provider))).Append('\n');
        _drop.Append(OldView.DropSql(view.View, _provider)).Append('\n');
    }
}
