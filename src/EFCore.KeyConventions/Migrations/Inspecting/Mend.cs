using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>One statement that mends an object.</summary>
/// <param name="Sql">The statement.</param>
internal sealed record MendStatement(string Sql)
{
    /// <summary>MySQL's <c>sql_mode</c> that it must run under.</summary>
    public string? Mode { get; init; }

    /// <summary>MySQL's <c>collation_connection</c> that it must run under.</summary>
    public string? Collation { get; init; }

    /// <summary>The tables whose triggers run it. It must change together with them.</summary>
    public string[]? FiredBy { get; init; }

    public SqlOperation ToOperation() =>
        Operations
            .Sql(Sql)
            .With(MigrationAnnotations.FiredBy, FiredBy)
            .With(MigrationAnnotations.SqlMode, Mode)
            .With(MigrationAnnotations.Collation, Collation);
}

/// <summary>An object in the database whose definition is text, and the way to replace that text.</summary>
/// <param name="Definition">What the analyser reads.</param>
/// <param name="Replace">
/// Gives the statements for a text, and for the name that the table of a trigger then has. They keep the object's
/// owner, grants, comment and settings.
/// </param>
internal sealed record Dependent(SqlObject Definition, Func<string, TableName?, List<MendStatement>> Replace)
{
    /// <summary>A statement that takes it out of the way of the renames, if it must be.</summary>
    public string? Drop { get; init; }

    /// <summary>Where it is, if that is not the database that is migrated, with a space before.</summary>
    public string Place { get; init; } = "";

    /// <summary>A reason why a person must look at its replacement, whatever its text is.</summary>
    public string? Doubt { get; init; }
}

/// <summary>The statements that take one object through a migration, and back.</summary>
/// <param name="NeedsReview">Whether the new text has a place that is not certain.</param>
/// <param name="Drop">What runs before the renames, in either direction.</param>
/// <param name="Up">What runs at the end.</param>
/// <param name="Down">What runs at the end of the way back.</param>
internal sealed record Mend(bool NeedsReview, string? Drop, List<MendStatement> Up, List<MendStatement> Down);
