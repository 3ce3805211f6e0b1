using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions;

/// <summary>The library's warnings, for <c>ConfigureWarnings</c>. The numbers never change.</summary>
public static class KeyConventionsEventId
{
    /// <summary>A table keeps its name, because the name that the style gives it is taken.</summary>
    public static readonly EventId TableNameTaken = Model(1, nameof(TableNameTaken));

    /// <summary>A column keeps its name, because the name that the style gives it is taken.</summary>
    public static readonly EventId ColumnNameTaken = Model(2, nameof(ColumnNameTaken));

    /// <summary>
    /// A constraint, index or sequence keeps its name, because the name that the style gives it is taken.
    /// </summary>
    public static readonly EventId ObjectNameTaken = Model(3, nameof(ObjectNameTaken));

    /// <summary>SQL in the model has a word that may or may not be a renamed column, and was left as it is.</summary>
    public static readonly EventId SqlNotRewritten = Model(4, nameof(SqlNotRewritten));

    /// <summary>
    /// A join class's <c>Id</c> is no longer mapped, because its pair of foreign keys became the key.
    /// </summary>
    public static readonly EventId JoinKeyRemoved = Model(5, nameof(JoinKeyRemoved));

    /// <summary>A join table's pair of foreign keys cannot become its key.</summary>
    public static readonly EventId JoinKeyKept = Model(6, nameof(JoinKeyKept));

    /// <summary>An audit column is skipped, because something else has its name.</summary>
    public static readonly EventId AuditColumnSkipped = Model(7, nameof(AuditColumnSkipped));

    /// <summary>
    /// An <c>ExecuteUpdate</c> runs without stamping, because the audit columns are out of its reach.
    /// </summary>
    public static readonly EventId UpdateNotStamped = new(
        Base + 8,
        DbLoggerCategory.Query.Name + "." + nameof(UpdateNotStamped)
    );

    /// <summary>
    /// A table is taken for a join table by its shape alone, and its pair of foreign keys is made unique.
    /// </summary>
    public static readonly EventId JoinPairMadeUnique = Model(9, nameof(JoinPairMadeUnique));

    /// <summary>The model has properties that look like audit columns, but the options do not fill them.</summary>
    public static readonly EventId AuditLookAlike = Model(10, nameof(AuditLookAlike));

    /// <summary>An <c>Updated</c> or <c>UpdatedBy</c> is left to the database, and nothing there is known to update it.</summary>
    public static readonly EventId AuditColumnNotUpdated = Model(11, nameof(AuditColumnNotUpdated));

    /// <summary>A table-valued function returns an entity that gets audit columns, and so must return them too.</summary>
    public static readonly EventId AuditColumnsInFunction = Model(12, nameof(AuditColumnsInFunction));

    // Far from the ranges of EF (10000 to 29999) and of its providers (from 30000).
    private const int Base = 73000;

    private static EventId Model(int number, string name) =>
        new(Base + number, DbLoggerCategory.Model.Name + "." + name);
}
