using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Generating;
using EFCore.KeyConventions.Migrations.Inspecting;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.PostgreSql;

/// <summary>PostgreSQL renames everything in its catalog, and in a transaction.</summary>
internal sealed class PostgreSqlDialect(Provider provider) : SqlDialect(provider)
{
    /// <summary>The annotation of an index that Npgsql builds after a commit, outside the transaction.</summary>
    public const string Concurrently = "Npgsql:CreatedConcurrently";

    protected override Language Language => Language.PostgreSql;

    public override SqlOnRename SqlOnRename => SqlOnRename.Follows;

    public override bool BindsViewsToColumns => true;

    public override MigrationWriter WriterFor(StoredMigration migration, SqlTarget target) =>
        new PostgreSqlWriter(this, migration, target);

    public override Inspector InspectorFor(MigrationChanges changes, StoredMigration migration) =>
        new PostgreSqlInspector(this, changes, migration);

    /// <summary>A block of PL/pgSQL as a statement, with a comment that says what it is for.</summary>
    /// <remarks>Inside another block it needs no DO, whose whole text psql would print with an error.</remarks>
    public static string Block(string purpose, string body, bool isInsideBlock) =>
        $"-- {purpose}\n{Block(body, isInsideBlock)}";

    public static string Block(string body, bool isInsideBlock) =>
        isInsideBlock ? $"{body};" : $"DO {DollarQuote(body)};";

    /// <summary>Quotes a block of code with a tag that none of the names in it contains.</summary>
    public static string DollarQuote(string body)
    {
        var tag = "$body$";
        while (body.Contains(tag, StringComparison.Ordinal))
        {
            tag = tag[..^1] + "_$";
        }

        return $"{tag}\n{body}\n{tag}";
    }

    public override string? SequenceOf(IColumn column) => GeneratedNames.SequenceOf(column);

    public override void RenameConstraint(
        MigrationPlan plan,
        TablePair table,
        ConstraintKind kind,
        string from,
        string to
    )
    {
        var signature = NamedObject.SignatureOfRenamed(table, kind, from, to);
        plan.Renames.Add(ScopeOfIndex(table.Target), from, to, (old, name) => signature.WriteOn(Rename(old, name)));

        SqlOperation Rename(string old, string name) =>
            Operations.Sql(
                Statement.RenameConstraint.Write(
                    Provider.Quote(table.Target),
                    Provider.Quote(old),
                    Provider.Quote(name)
                ) + ";"
            );
    }

    public override void PlaceOldViews(MigrationPlan plan)
    {
        base.PlaceOldViews(plan);

        // A view must be back before the commit that such an index starts with.
        if (plan.Views.Created.Count > 0 && !plan.IsAdoption)
        {
            var indexes = plan.After.FindAll(operation => operation[Concurrently] is true);
            plan.After.RemoveAll(indexes.Contains);
            plan.After.AddRange(indexes);
        }
    }

    public override string StopSql(string query, string message) =>
        $"DO {DollarQuote($"""
            BEGIN
                IF EXISTS ({query}) THEN
                    RAISE EXCEPTION USING MESSAGE = {Provider.Literal(message)};
                END IF;
            END
            """)};";

    public override void ChangeKey(MigrationPlan plan, JoinKeyChange change)
    {
        if (!change.RestoresSurrogate)
        {
            return;
        }

        var add = change.AdditionIn(plan);
        var statements = RestoreSeedKeys(change).ToList();
        if (statements.Count > 0 && HasOwnSequence(change.Surrogate))
        {
            var table = Provider.Quote(change.Table.Target);
            var sequence = $"pg_get_serial_sequence({Provider.Literal(table)}, {Provider.Literal(add.Name)})";
            var catchUp = $"BEGIN PERFORM setval({sequence}, MAX({Provider.Quote(add.Name)})) FROM {table}; END";
            statements.Add($"DO {DollarQuote(catchUp)};");
        }

        plan.After.InsertRange(plan.After.IndexOf(add) + 1, statements.Select(Operations.Sql));
        if (change.IsGuid)
        {
            FillSurrogate(plan, change, "gen_random_uuid()");
        }
    }

    public override string DefinitionOfTriggers(AuditedTable table) => new PostgreSqlTriggers(this, table).Definition;

    private static bool HasOwnSequence(IColumn column) => column["Npgsql:ValueGenerationStrategy"] is not null;
}
