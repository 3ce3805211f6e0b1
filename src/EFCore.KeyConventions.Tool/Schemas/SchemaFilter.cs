namespace EFCore.KeyConventions.Tool.Schemas;

/// <summary>Narrows a schema to the tables that the user asks for, and that are the app's to rename.</summary>
internal sealed class SchemaFilter(string[] tables, string[] schemas)
{
    private static readonly HashSet<string> OwnTables =
    [
        "__EFMigrationsHistory",
        "__EFMigrationsLock",
        "__AuditTriggerNotes",
        "__AuditTriggerNotesByRow",
    ];

    // Other tools find their own tables by these names.
    private static readonly HashSet<string> Histories = new(
        """
        __MigrationHistory __RefactorLog __diesel_schema_migrations __drizzle_migrations _prisma_migrations _Migration
        _sqlx_migrations _yoyo_log _yoyo_migration _yoyo_version alembic_version ar_internal_metadata
        atlas_schema_revisions DATABASECHANGELOG DATABASECHANGELOGLOCK django_migrations
        doctrine_migration_versions flyway_schema_history goose_db_version gorp_migrations knex_migrations
        knex_migrations_lock kysely_migration kysely_migration_lock migration_versions migrations mikro_orm_migrations
        pgmigrations phinxlog play_evolutions refinery_schema_history schema_migration schema_migrations schema_version
        SchemaVersions seaql_migrations SequelizeMeta sysdiagrams typeorm_metadata VersionInfo yoyo_lock
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        StringComparer.OrdinalIgnoreCase
    );

    public void Apply(Schema schema)
    {
        // A misspelt name would leave a table out of the script.
        if (tables.FirstOrDefault(name => !schema.Tables.Exists(table => table.IsCalled(name))) is { } missing)
        {
            throw new ArgumentException($"--table was given '{missing}', but the database has no such table.");
        }

        if (
            schemas
                .Except(schema.Tables.Select(table => table.Home), StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault() is
            { } empty
        )
        {
            throw new ArgumentException(
                $"--schema was given '{empty}', but the database has no table in such a schema."
            );
        }

        schema.Tables.RemoveAll(table =>
            OwnTables.Contains(table.Name, StringComparer.OrdinalIgnoreCase) || !IsWanted(table)
        );
        schema.Sequences.RemoveAll(sequence => tables.Length > 0 || !IsWanted(sequence.Schema ?? "public"));
        foreach (var table in schema.Tables)
        {
            // An app's own table may have such a name, and is then asked for by it.
            table.Omission ??=
                Histories.Contains(table.Name) && tables.Length == 0 ? "it is a migration tool's own" : null;
            if (table.Omission is not null)
            {
                schema.Omit(table.FullName, table.Omission);
            }
        }

        schema.Tables.RemoveAll(table => table.Omission is not null);
        if (schema.Tables.Count == 0)
        {
            throw new InvalidOperationException(
                $"The database has no table to work on. {string.Join(' ', schema.Omissions)}".TrimEnd()
            );
        }
    }

    private bool IsWanted(Table table) => (tables.Length == 0 || tables.Any(table.IsCalled)) && IsWanted(table.Home);

    private bool IsWanted(string? schema) =>
        schemas.Length == 0 || schemas.Contains(schema, StringComparer.OrdinalIgnoreCase);
}
