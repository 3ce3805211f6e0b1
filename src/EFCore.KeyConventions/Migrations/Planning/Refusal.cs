namespace EFCore.KeyConventions.Migrations.Planning;

/// <summary>The remedies for a migration that cannot be added. The library words them as calls, and the tool as flags.</summary>
internal enum RefusalRemedy
{
    /// <summary>The cause has said all that there is to say.</summary>
    None,
    LeaveOutViewSchema,
    UseViewSchema,
    ExemptTable,
    PutOffJoinTables,
    ServeNamesOrUseOneTransaction,
}

/// <summary>A reason why a migration cannot be made safe.</summary>
internal sealed record Refusal(string Cause, RefusalRemedy Remedy = RefusalRemedy.None);
