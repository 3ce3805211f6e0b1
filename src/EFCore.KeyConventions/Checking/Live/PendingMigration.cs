namespace EFCore.KeyConventions.Checking.Live;

/// <summary>What a report says of the migration that a database still needs.</summary>
/// <param name="Summary">What it will do, on one line.</param>
/// <param name="Refusals">Why it cannot be added, if it cannot.</param>
/// <param name="IsChecked">False on a database whose catalog the library cannot read.</param>
internal sealed record PendingMigration(string Summary, IReadOnlyList<string> Refusals, bool IsChecked = true);
