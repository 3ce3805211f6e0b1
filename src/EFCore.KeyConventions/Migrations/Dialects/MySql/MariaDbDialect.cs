using EFCore.KeyConventions.Databases;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>MariaDB, through Pomelo's provider or one of its forks.</summary>
internal sealed class MariaDbDialect(Provider provider)
    : MySqlFamilyDialect(provider, OldMySqlServer.Find(provider, "MariaDB", lowest: new Version(10, 5, 2)))
{
    public override SqlOnRename SqlOnRename => SqlOnRename.Follows;

    public override string Server => "MariaDB";

    // The setting lasts for the one statement, so it is back even if that fails.
    public override string UncheckedAlter => "SET STATEMENT foreign_key_checks = 0 FOR ALTER TABLE";

    public override string WithoutForeignKeyChecks(string statements) => statements;

    public override bool CanPrepare(string kind) => true;

    protected override string FailingStatement(string variable) => Signal(variable);
}
