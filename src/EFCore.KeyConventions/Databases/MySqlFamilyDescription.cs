using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Databases;

/// <summary>What MySQL and MariaDB have in common, through Pomelo's provider or one of its forks.</summary>
internal abstract class MySqlFamilyDescription : DatabaseDescription
{
    private static readonly WordSet Reserved = new(
        """
        accessible add alter analyze asc asensitive before between bigint binary blob both by call cascade change char
        character column condition continue convert cross current_date current_time current_timestamp current_user
        cursor databases day_hour day_microsecond day_minute day_second dec decimal declare delayed delete desc
        describe deterministic distinctrow div double drop dual each elseif enclosed escaped except exists exit
        explain false fetch float float4 float8 for force fulltext grant high_priority hour_microsecond hour_minute
        hour_second if ignore index infile inner inout insensitive insert int int1 int2 int3 int4 int8 integer
        intersect interval iterate key keys kill leading leave left like limit linear lines load localtime
        localtimestamp lock long longblob longtext loop low_priority match maxvalue mediumblob mediumint mediumtext
        middleint minute_microsecond minute_second mod modifies natural no_write_to_binlog numeric optimize optionally
        out outer outfile over partition precision procedure purge range read read_write reads real recursive regexp
        release rename repeat replace require resignal restrict return revoke right rlike row_number rows schemas
        second_microsecond sensitive separator set show signal smallint spatial specific sql sql_big_result
        sql_calc_found_rows sql_small_result sqlexception sqlstate sqlwarning ssl starting straight_join terminated
        tinyblob tinyint tinytext trailing trigger true undo unlock unsigned update usage use using utc_date utc_time
        utc_timestamp values varbinary varchar varcharacter varying while with write xor year_month zerofill
        """
    );

    // Table names do have a case, on Linux.
    public override StringComparer ColumnNames => StringComparer.OrdinalIgnoreCase;

    public override SqlLexer Lexer => SqlLexer.WithBackticks;

    public override bool NamesTablesSeparately => true;

    public override bool Describes(RelationalOptionsExtension provider) => IsNamed(provider, "MySqlOptionsExtension");

    public override string Namespace(string? schema) => "";

    public override TimeSpan? StepOf(string storeType) =>
        HoldsWholeSeconds(storeType) ? TimeSpan.FromSeconds(1) : base.StepOf(storeType);

    public override bool UpdatesByItself(IReadOnlyProperty property) => GetsOnUpdateClause(property);

    /// <summary>The providers declare such a time with <c>ON UPDATE CURRENT_TIMESTAMP</c>.</summary>
    public static bool GetsOnUpdateClause(IReadOnlyProperty property) =>
        property.ValueGenerated == ValueGenerated.OnAddOrUpdate
        && (Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType) is var type
        && (type == typeof(DateTime) || type == typeof(DateTimeOffset));

    public static bool HoldsWholeSeconds(string storeType) => storeType is "datetime" or "timestamp";

    /// <summary>The provider serves both servers, and names the one that was configured in its log text.</summary>
    protected static bool IsSetToMariaDb(RelationalOptionsExtension provider) =>
        provider.Info.LogFragment.Contains("mariadb", StringComparison.OrdinalIgnoreCase);

    protected override bool Reserves(string word) => Reserved.Has(word);
}
