using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Naming;

namespace EFCore.KeyConventions.Databases;

/// <summary>SQLite.</summary>
internal sealed class SqliteDescription : DatabaseDescription
{
    private static readonly WordSet Reserved = new(
        """
        add alter autoincrement between commit deferrable delete drop escape except exists index insert intersect
        isnull limit nothing notnull returning set transaction update using values
        """
    );

    public override StringComparer TableNames => StringComparer.OrdinalIgnoreCase;

    public override StringComparer ColumnNames => StringComparer.OrdinalIgnoreCase;

    public override SqlLexer Lexer => SqlLexer.WithBrackets;

    public override bool SupportsAuditTriggers => true;

    public override bool Describes(RelationalOptionsExtension provider) => IsNamed(provider, "SqliteOptionsExtension");

    public override string Namespace(string? schema) => "";

    public override bool IsSystemName(string name) => name.StartsWith("sqlite_", StringComparison.OrdinalIgnoreCase);

    // A time is text here, whatever its column is called.
    public override TimeSpan? StepOf(string storeType) => null;

    protected override bool Reserves(string word) => Reserved.Has(word);
}
