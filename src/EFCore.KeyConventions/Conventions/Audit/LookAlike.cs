namespace EFCore.KeyConventions.Conventions.Audit;

/// <summary>
/// A property that seems to be an audit column of the app's own, and that the options leave unfilled.
/// </summary>
internal sealed record LookAlike(AuditColumn Column, IConventionProperty Property);
