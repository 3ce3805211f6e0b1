namespace EFCore.KeyConventions.Tests;

/// <summary>How a migration gets to the database. A script is piped into that database's own client.</summary>
public enum Way
{
    Migrate,
    MigrateAsync,
    Script,
    IdempotentScript,
}
