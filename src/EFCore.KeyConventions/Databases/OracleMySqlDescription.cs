namespace EFCore.KeyConventions.Databases;

/// <summary>MySQL or MariaDB through Oracle's provider, which does not say which of the two it talks to.</summary>
/// <remarks>
/// Its names were released as those of an unknown database, so it takes none of MySQL's naming rules.
/// </remarks>
internal sealed class OracleMySqlDescription : DatabaseDescription
{
    public override StringComparer ColumnNames => StringComparer.OrdinalIgnoreCase;

    public override bool Describes(RelationalOptionsExtension provider) => IsNamed(provider, "MySQLOptionsExtension");

    // This provider writes no ON UPDATE of its own beside a default.
    public override bool UpdatesByItself(IReadOnlyProperty property) =>
        property.GetDefaultValueSql()?.Contains("ON UPDATE", StringComparison.OrdinalIgnoreCase)
        ?? MySqlFamilyDescription.GetsOnUpdateClause(property);

    public override TimeSpan? StepOf(string storeType) =>
        MySqlFamilyDescription.HoldsWholeSeconds(storeType) ? TimeSpan.FromSeconds(1) : base.StepOf(storeType);
}
