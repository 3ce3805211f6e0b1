using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Databases;

/// <summary>SQL Server, Azure SQL and Azure Synapse.</summary>
internal sealed class SqlServerDescription : DatabaseDescription
{
    private static readonly WordSet Reserved = new(
        """
        add alter any asc authorization backup begin between break browse bulk by cascade checkpoint close clustered
        coalesce column commit compute contains containstable continue convert cross current current_date current_time
        current_timestamp current_user cursor database dbcc deallocate declare delete deny desc distributed double
        drop end errlvl escape except exec execute exists exit external fetch file fillfactor for freetext
        freetexttable full function goto grant holdlock identity identity_insert identitycol if index inner insert
        intersect key kill left like lineno merge national nocheck nonclustered nullif of off offsets open
        opendatasource openquery openrowset openxml option outer over percent pivot plan print proc procedure public
        raiserror read readtext reconfigure replication restore restrict return revert revoke right rollback rowcount
        rowguidcol rule save schema semantickeyphrasetable semanticsimilaritydetailstable semanticsimilaritytable
        stoplist session_user set setuser shutdown some statistics system_user tablesample textsize top tran
        transaction trigger truncate try_convert tsequal unpivot update updatetext use user values varying view
        waitfor while with writetext
        """
    );

    public override bool HasSchemas => true;

    public override StringComparer TableNames => StringComparer.OrdinalIgnoreCase;

    public override StringComparer ColumnNames => StringComparer.OrdinalIgnoreCase;

    public override SqlLexer Lexer => SqlLexer.WithBrackets;

    public override string HistoryTableAnnotation => "SqlServer:TemporalHistoryTableName";

    public override bool Describes(RelationalOptionsExtension provider) =>
        IsNamed(provider, "SqlServerOptionsExtension");

    public override string Namespace(string? schema) => schema is null or "dbo" ? "" : schema;

    // A temporal table's period starts at the row's last write.
    public override bool UpdatesByItself(IReadOnlyProperty property) =>
        property.DeclaringType["SqlServer:TemporalPeriodStartPropertyName"] as string == property.Name;

    public override bool TakesTypeFirst(SqlToken function) => function.Is("convert") || function.Is("try_convert");

    // A datetime holds steps of 1/300 s. Every third of those is a whole number of milliseconds.
    public override TimeSpan? StepOf(string storeType) =>
        storeType switch
        {
            "datetime" => TimeSpan.FromMilliseconds(10),
            "smalldatetime" => TimeSpan.FromMinutes(1),
            _ => base.StepOf(storeType),
        };

    protected override bool Reserves(string word) => Reserved.Has(word);
}
