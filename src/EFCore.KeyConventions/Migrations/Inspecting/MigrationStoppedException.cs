using System.Data.Common;

namespace EFCore.KeyConventions.Migrations.Inspecting;

/// <summary>A stop. It is a <see cref="DbException"/>, as it is when a script's SQL stops the migration.</summary>
internal sealed class MigrationStoppedException(string message) : DbException(message);
