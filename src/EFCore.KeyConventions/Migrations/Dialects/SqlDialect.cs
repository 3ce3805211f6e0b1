using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Steps;
using EFCore.KeyConventions.Migrations.Stored;

namespace EFCore.KeyConventions.Migrations.Dialects;

/// <summary>A dialect that writes SQL of its own, and reads its database's catalog.</summary>
internal abstract class SqlDialect(Provider provider) : Dialect(provider)
{
    public Grammar Grammar => field ??= new Grammar(Language, Provider.Quote, Provider.Database.IsReserved);

    /// <summary>The .sql files in the dialect's folder.</summary>
    public SqlFiles Files => field ??= new SqlFiles(Language.ToString(), Grammar.LexerFor(), WriteFunction);

    /// <summary>Whether an index or a key can be in the way of a table's name.</summary>
    public virtual bool NamesIndexesLikeTables => true;

    protected abstract Language Language { get; }

    public abstract override MigrationWriter WriterFor(StoredMigration migration, SqlTarget target);

    public abstract override Inspector InspectorFor(MigrationChanges changes, StoredMigration migration);

    public override bool LooksUpNames(MigrationPlan plan) => true;

    public override void Guard(MigrationPlan plan) => CheckStep.AskForCheck(plan);

    public override void StopUntilEdited(MigrationPlan plan, string reason, string message) =>
        plan.Guards.Add(Operations.Sql($"-- Stops if {reason}.\n{StopSql("SELECT 1", message)}"));

    /// <summary>Statements that fail with a message if a query has rows.</summary>
    public abstract string StopSql(string query, string message);

    /// <summary>A statement that mends an object, with the settings that it needs around it, for a person to run.</summary>
    public virtual string Write(MendStatement statement) => statement.Sql;

    /// <summary>A table's name as the catalog queries take it.</summary>
    public virtual string NameInQuery(TableName table) => table.QuotedBy(Provider);

    /// <summary>A query with these rows of texts, so that one statement serves any number of tables.</summary>
    public virtual string Rows(int width, IEnumerable<string?[]> rows)
    {
        var texts = rows.Select(row => $"({Literals(row)})").ToList();
        var toLine = Math.Max(1, 116 / (2 + texts.Select(text => text.Length).DefaultIfEmpty().Max()));
        var lines = texts.Chunk(toLine).Select(line => "\n    " + string.Join(", ", line)).ToList();
        return lines.Count > 0
            ? $"VALUES{string.Join(',', lines)}"
            : $"SELECT {string.Join(", ", Enumerable.Repeat("''", width))} LIMIT 0";
    }

    /// <summary>Texts as the list of an <c>IN</c>, which cannot be empty.</summary>
    public string List(IEnumerable<string> texts) =>
        string.Join(",\n    ", texts.DefaultIfEmpty("?").Chunk(5).Select(line => Literals(line)));

    /// <summary>The rows that each dialect's look-up takes.</summary>
    public string Wanted(IEnumerable<WantedObject> objects) => Rows(7, objects.Select(RowOf));

    public string?[] RowOf(WantedObject item) =>
        [
            NameInQuery(item.Table),
            item.Signature.Description,
            item.Signature.Columns.Count == 0 ? null : string.Join(',', item.Signature.Columns),
            item.Signature.Principal is null ? null : NameInQuery(item.Signature.Principal),
            item.Name,
            item.NewName,
            ListOf(item.Signature.Twins),
        ];

    /// <summary>What a placeholder with an argument stands for in the .sql files.</summary>
    protected virtual string WriteFunction(string name, string argument) => throw new NotSupportedException(name);

    /// <summary>Names with a comma on both sides of each, so that a query can look for one in the text.</summary>
    private static string ListOf(IEnumerable<string> names) => $",{string.Concat(names.Select(name => name + ","))}";

    public string Literals(string?[] row) =>
        string.Join(", ", row.Select(text => text is null ? "NULL" : Provider.Literal(text)));
}
