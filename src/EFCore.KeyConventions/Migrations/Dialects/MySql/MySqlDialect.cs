using EFCore.KeyConventions.Databases;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>MySQL, through Pomelo's provider or one of its forks.</summary>
internal sealed class MySqlDialect(Provider provider)
    : MySqlFamilyDialect(provider, OldMySqlServer.Find(provider, "MySQL", lowest: new Version(8, 0)))
{
    public override SqlOnRename SqlOnRename => SqlOnRename.Blocks;

    public override string Server => "MySQL";

    protected override string FailingStatement(string variable) => SelectUnknownColumn(variable);
}
