using EFCore.KeyConventions.Hosting;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

/// <summary>
/// What the differ finds between two models, for unit tests of one step. A <see cref="Project"/> makes migrations.
/// </summary>
public static class Differences
{
    public static IModel DesignModel(this DbContext context) => context.GetService<IDesignTimeModel>().Model;

    /// <summary>The differ is that of the context with the library, in either direction.</summary>
    public static IReadOnlyList<MigrationOperation> OperationsTo(this DbContext from, DbContext to)
    {
        var styled = KeyConventionsOptionsExtension.Find(to.GetService<IDbContextOptions>()) is null ? from : to;
        return styled
            .GetService<IMigrationsModelDiffer>()
            .GetDifferences(from.DesignModel().GetRelationalModel(), to.DesignModel().GetRelationalModel());
    }

    /// <summary>Each operation but plain SQL, as its kind and its name: <c>RenameColumn Id</c>.</summary>
    public static string[] StepsTo(this DbContext from, DbContext to) =>
        [
            .. from.OperationsTo(to)
                .Where(operation => operation is not (SqlOperation or AlterDatabaseOperation))
                .Select(operation =>
                    $"{operation.GetType().Name.Replace("Operation", "")} {operation.GetType().GetProperty("Name")?.GetValue(operation)}".Trim()
                ),
        ];
}
