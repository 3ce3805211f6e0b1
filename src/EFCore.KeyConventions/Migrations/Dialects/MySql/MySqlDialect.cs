using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Planning;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>MySQL, through Pomelo's provider or one of its forks.</summary>
internal sealed class MySqlDialect(Provider provider) : MySqlFamilyDialect(provider)
{
    private readonly OldMySqlServer? _oldServer = OldMySqlServer.Find(provider, "MySQL", lowest: new Version(8, 0));

    public override SqlOnRename SqlOnRename => SqlOnRename.Blocks;

    public override string Server => "MySQL";

    public override bool IsOld => _oldServer is not null;

    public override IEnumerable<MigrationOperation> Finish(MigrationPlan plan, List<MigrationOperation> operations)
    {
        _oldServer?.RefuseLossyRenames(plan, operations);
        return operations;
    }

    protected override string FailingStatement(string variable) => SelectUnknownColumn(variable);
}
