using EFCore.KeyConventions.Analysis;

namespace EFCore.KeyConventions.Databases;

/// <summary>What one database does with names. The defaults are those of a database that is not known.</summary>
/// <remarks>Generated names depend on these answers, so a released description never changes them.</remarks>
internal abstract class DatabaseDescription
{
    /// <summary>Whether the length limit of a name is in bytes, and not in characters.</summary>
    public virtual bool CountsBytes => false;

    /// <summary>Whether views can go in a schema of their own.</summary>
    public virtual bool HasSchemas => false;

    public virtual StringComparer TableNames => StringComparer.Ordinal;

    public virtual StringComparer ColumnNames => StringComparer.Ordinal;

    /// <summary>What is a quote, a literal and a comment in its SQL.</summary>
    public virtual SqlLexer Lexer => SqlLexer.Standard;

    /// <summary>Whether a bare name is read in lower case, so that only a quoted one can have capitals.</summary>
    public virtual bool LowersBareNames => false;

    /// <summary>The annotation in which the provider names a temporal table's history table, if it has those.</summary>
    public virtual string? HistoryTableAnnotation => null;

    public virtual bool SupportsAuditTriggers => false;

    /// <summary>Whether a context with these provider options talks to this database.</summary>
    public abstract bool Describes(RelationalOptionsExtension provider);

    public bool IsReserved(string name)
    {
        var word = name.ToLowerInvariant();
        return ReservedWords.Everywhere.Has(word) || Reserves(word);
    }

    /// <summary>The set of names that a schema's tables, constraints and sequences belong to.</summary>
    public virtual string Namespace(string? schema) => schema ?? "";

    /// <summary>Whether a table may have the name of an index or constraint.</summary>
    public virtual bool NamesTablesSeparately => false;

    /// <summary>Whether every table has a column of this name already.</summary>
    public virtual bool IsSystemColumn(string name) => false;

    /// <summary>Whether the database keeps this name for tables and indexes of its own.</summary>
    public virtual bool IsSystemName(string name) => false;

    /// <summary>Whether the model has a type whose name a table cannot have too.</summary>
    public virtual bool HasTypeNamed(IReadOnlyModel model, string name, string? schema) => false;

    /// <summary>Whether the provider has the server write a property that is generated on update, with no trigger.</summary>
    public virtual bool UpdatesByItself(IReadOnlyProperty property) => false;

    /// <summary>Whether a column of this type holds an instant, whatever zone it is written in.</summary>
    public virtual bool KeepsUtc(string storeType) => false;

    /// <summary>Whether the provider refuses to write a UTC time to a column of this type.</summary>
    public virtual bool RefusesUtc(string storeType) => false;

    /// <summary>The steps that a type in lower case holds times in, if that is not a number of digits.</summary>
    public virtual TimeSpan? StepOf(string storeType) => storeType == "date" ? TimeSpan.FromDays(1) : null;

    /// <summary>Whether a function's first argument is a type, as in <c>CONVERT(date, x)</c>.</summary>
    public virtual bool TakesTypeFirst(SqlToken function) => false;

    /// <summary>Whether a word in lower case is reserved here, beyond those that are reserved everywhere.</summary>
    protected virtual bool Reserves(string word) => false;

    /// <summary>The library references no provider, so it knows each by the name of its options class.</summary>
    protected static bool IsNamed(RelationalOptionsExtension provider, string name) => provider.GetType().Name == name;
}
