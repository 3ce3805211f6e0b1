namespace EFCore.KeyConventions;

/// <summary>The ids of the checker's rules. They never change.</summary>
public static class ConventionRule
{
    /// <summary>A surrogate key is not named <c>&lt;stem&gt;_id</c>.</summary>
    public const string KeyName = "key-name";

    /// <summary>A foreign key has neither its principal's key name nor a role.</summary>
    public const string ForeignKeyName = "foreign-key-name";

    /// <summary>A table is not named by its stem, in the chosen number.</summary>
    public const string TableNumber = "table-number";

    /// <summary>A name is not in the chosen case.</summary>
    public const string NameCase = "name-case";

    /// <summary>A join table allows the same pair twice.</summary>
    public const string JoinDuplicates = "join-duplicates";

    /// <summary>A join table has a surrogate key that nothing needs.</summary>
    public const string JoinSurrogate = "join-surrogate";

    /// <summary>A join table has no index on the reversed pair.</summary>
    public const string JoinReverseIndex = "join-reverse-index";

    /// <summary>A table lacks an audit column.</summary>
    public const string AuditColumns = "audit-columns";

    /// <summary>A table has no primary key.</summary>
    public const string NoPrimaryKey = "no-primary-key";

    /// <summary>A column is named like another table's key, but has no foreign key.</summary>
    public const string MissingForeignKey = "missing-foreign-key";

    /// <summary>A name is a reserved word of the database.</summary>
    public const string ReservedWord = "reserved-word";

    /// <summary>A table's or column's name has <c>tbl</c>, <c>pk</c> or <c>fk</c> in it.</summary>
    public const string NoiseWord = "noise-word";

    /// <summary>A notice: a surrogate stands beside a required, unique natural key.</summary>
    public const string NaturalKey = "natural-key";

    /// <summary>A notice: a text key may be the empty string.</summary>
    public const string EmptyTextKey = "empty-text-key";

    /// <summary>Off unless turned on: a column name repeats other than along foreign keys.</summary>
    public const string RepeatedName = "repeated-name";

    /// <summary>
    /// A notice: a column looks like an audit column of the app's own, but the options do not fill it.
    /// </summary>
    public const string AuditLookAlike = "audit-look-alike";

    /// <summary>A notice: a declared audit time is taken for UTC, though it may hold local times.</summary>
    public const string AuditLocalTime = "audit-local-time";

    /// <summary>An <c>Updated</c> or <c>UpdatedBy</c> is left to the database, and nothing there is known to update it.</summary>
    public const string AuditNotUpdated = "audit-not-updated";

    /// <summary>
    /// A notice: a foreign key is named after a key that its principal only repeats, and so loses its role.
    /// </summary>
    public const string LostRole = "lost-role";

    /// <summary>A join table holds a pair twice.</summary>
    public const string DatabaseDuplicates = "database-duplicates";

    /// <summary>The database lacks a table or a column that the migration changes.</summary>
    public const string DatabaseMissing = "database-missing";

    /// <summary>Something outside the model has one of the new names.</summary>
    public const string DatabaseNameTaken = "database-name-taken";

    /// <summary>A partition is mapped, and its columns would be changed.</summary>
    public const string DatabasePartition = "database-partition";

    /// <summary>The migration would lose a definition that the model does not know.</summary>
    public const string DatabaseDefinition = "database-definition";

    /// <summary>The migration would break a view, trigger or routine.</summary>
    public const string DatabaseDependent = "database-dependent";

    /// <summary>A notice: the database lacks one of the model's indexes.</summary>
    public const string DatabaseMissingIndex = "database-missing-index";

    /// <summary>The user cannot read a definition, so it was not checked.</summary>
    public const string DatabaseUnreadable = "database-unreadable";

    /// <summary>A notice: a routine puts SQL together from pieces, in which no check can see an old name.</summary>
    public const string DatabaseDynamicSql = "database-dynamic-sql";

    /// <summary>A notice: MySQL or MariaDB will copy a table, which takes longer the more rows it has.</summary>
    public const string DatabaseTableCopy = "database-table-copy";

    internal static readonly string[] OnModel =
    [
        KeyName,
        ForeignKeyName,
        TableNumber,
        NameCase,
        JoinDuplicates,
        JoinSurrogate,
        JoinReverseIndex,
        AuditColumns,
        NoPrimaryKey,
        MissingForeignKey,
        ReservedWord,
        NoiseWord,
        NaturalKey,
        EmptyTextKey,
        RepeatedName,
        AuditLookAlike,
        AuditLocalTime,
        AuditNotUpdated,
        LostRole,
    ];

    internal static readonly string[] All =
    [
        .. OnModel,
        DatabaseDuplicates,
        DatabaseMissing,
        DatabaseNameTaken,
        DatabasePartition,
        DatabaseDefinition,
        DatabaseDependent,
        DatabaseMissingIndex,
        DatabaseUnreadable,
        DatabaseDynamicSql,
        DatabaseTableCopy,
    ];

    internal static FindingSeverity SeverityOf(string rule) =>
        rule switch
        {
            NaturalKey or EmptyTextKey or AuditLookAlike or AuditLocalTime or LostRole or DatabaseMissingIndex =>
                FindingSeverity.Notice,
            DatabaseDynamicSql or DatabaseTableCopy => FindingSeverity.Notice,
            JoinDuplicates or NoPrimaryKey or DatabaseUnreadable => FindingSeverity.Error,
            DatabaseDuplicates or DatabaseMissing or DatabaseNameTaken => FindingSeverity.Error,
            DatabasePartition or DatabaseDefinition or DatabaseDependent => FindingSeverity.Error,
            _ => FindingSeverity.Warning,
        };

    internal static Convention ConventionOf(string rule) =>
        rule switch
        {
            TableNumber => Convention.TableNames,
            KeyName or ForeignKeyName => Convention.KeyNames,
            NameCase => Convention.Casing,
            JoinDuplicates or JoinSurrogate or JoinReverseIndex => Convention.JoinTables,
            AuditColumns => Convention.AuditColumns,
            _ => Convention.None,
        };

    internal static string Unknown(string? rule) => $"'{rule}' is no rule id. Use one of: {string.Join(", ", All)}.";
}
