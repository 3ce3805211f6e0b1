using System.Text;
using EFCore.KeyConventions.Migrations.Planning;
using EFCore.KeyConventions.Migrations.Stored;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>What a migration needs at its start and its end, so that the views and routines come through it.</summary>
/// <remarks>An object that needs review gets its statements but is not accepted, so the check stops before them.</remarks>
internal sealed class Repairs(IReadOnlyList<Obstacle> obstacles, IReadOnlyList<string> cleared)
{
    private readonly List<Obstacle> _mended = [.. obstacles.Where(obstacle => obstacle.Mend is not null)];

    public static Repairs None { get; } = new([], []);

    public IReadOnlyList<string> Cleared => cleared;

    /// <summary>The objects that would break.</summary>
    public IEnumerable<string> Broken =>
        obstacles.Where(obstacle => obstacle.Problem == Problem.Dependent).Select(obstacle => obstacle.Name).Distinct();

    /// <summary>The objects that a person must decide on. One name stands for all objects that have it.</summary>
    public List<string> ForReview =>
        field ??= [
            .. obstacles
                .Where(obstacle => obstacle.Problem == Problem.Dependent && obstacle.Mend?.NeedsReview != false)
                .Select(obstacle => obstacle.Name)
                .Distinct(),
        ];

    /// <summary>The names that it makes a difference to accept.</summary>
    public IEnumerable<string> Acceptable =>
        obstacles.Where(obstacle => obstacle.CanBeAccepted).Select(obstacle => obstacle.Name).Concat(cleared);

    private List<string> Accepted =>
        [.. _mended.Select(obstacle => obstacle.Name).Union(cleared).Except(ForReview).Order(StringComparer.Ordinal)];

    // An object that reads a view is dropped before that view.
    private List<string> Drops => [.. _mended.Select(obstacle => obstacle.Mend!.Drop).OfType<string>().Reverse()];

    /// <summary>A migration's operations with the repairs' statements around them.</summary>
    public List<MigrationOperation> Around(IEnumerable<MigrationOperation> operations, bool isDown) =>
        [
            .. Drops.Select(drop => Operations.Sql(drop).With(MigrationAnnotations.AfterCheck, true)),
            .. operations,
            .. _mended
                .SelectMany(obstacle => isDown ? obstacle.Mend!.Down : obstacle.Mend!.Up)
                .Select(statement => statement.ToOperation()),
        ];

    /// <summary>The same as lines of C#, with the names to accept.</summary>
    public string ToCode()
    {
        if (_mended.Count + cleared.Count + ForReview.Count == 0)
        {
            return "";
        }

        var code = new StringBuilder();
        WriteMethod(code, "Up", Accepted, mend => mend.Up);
        WriteMethod(code.Append('\n'), "Down", [.. Accepted, .. ForReview], mend => mend.Down);
        return code.ToString();
    }

    private void WriteMethod(
        StringBuilder code,
        string method,
        List<string> accepted,
        Func<Mend, List<MendStatement>> statementsOf
    )
    {
        code.Append("// At the start of ").Append(method).Append(":\n");
        foreach (var names in accepted.Chunk(4))
        {
            code.Append("migrationBuilder.AcceptDependents(")
                .AppendJoin(", ", names.Select(CSharp.Literal))
                .Append(");\n");
        }

        foreach (var name in ForReview.Except(accepted).Select(CSharp.Literal))
        {
            code.Append("// Review ")
                .Append(name)
                .Append(", then add: migrationBuilder.AcceptDependents(")
                .Append(name)
                .Append(");\n");
        }

        foreach (var drop in Drops)
        {
            code.Append("migrationBuilder.Sql(")
                .Append(CSharp.Literal(drop))
                .Append(").Annotation(\"" + MigrationAnnotations.AfterCheck + "\", true);\n");
        }

        code.Append("\n// At the end of ").Append(method).Append(":\n");
        foreach (var statement in _mended.SelectMany(obstacle => statementsOf(obstacle.Mend!)))
        {
            code.Append("migrationBuilder.Sql(").Append(CSharp.Lines(statement.Sql)).Append(')');
            foreach (var annotation in statement.ToOperation().GetAnnotations())
            {
                code.Append("\n    .Annotation(")
                    .Append(CSharp.Literal(annotation.Name))
                    .Append(", ")
                    .Append(
                        annotation.Value is string[] names
                            ? $"new[] {{ {string.Join(", ", names.Select(CSharp.Literal))} }}"
                            : CSharp.Literal((string)annotation.Value!)
                    )
                    .Append(')');
            }

            code.Append(";\n");
        }
    }
}
