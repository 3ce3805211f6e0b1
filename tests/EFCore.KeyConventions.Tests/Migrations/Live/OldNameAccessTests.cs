using System.Data.Common;

namespace EFCore.KeyConventions.Tests;

/// <summary>A user can do through a view exactly what they could do with its table.</summary>
public class OldNameAccessTests
{
    private static readonly string[] Requests =
    [
        """SELECT count("ViewCount") FROM "Posts" """,
        """SELECT count("BlogId") FROM "Posts" """,
        """UPDATE "Posts" SET "ViewCount" = 7""",
        """INSERT INTO "Tags" ("Rank") VALUES (1)""",
        """DELETE FROM "Tags" WHERE "Id" > 1""",
        """SELECT count("Id") FROM "Blogs" """,
    ];

    [SkippableTheory]
    [InlineData(Engine.PostgreSql, null, """GRANT SELECT, UPDATE ON "Posts" TO @; GRANT INSERT ON "Tags" TO @""")]
    [InlineData(Engine.PostgreSql18, "old", """GRANT SELECT ON "Posts" TO PUBLIC; GRANT ALL ON "Tags" TO @""")]
    [InlineData(Engine.PostgreSql, null, """GRANT SELECT ("ViewCount"), UPDATE ("ViewCount") ON "Posts" TO @""")]
    [InlineData(
        Engine.PostgreSql,
        null,
        """GRANT SELECT ("ViewCount") ON "Posts" TO @; ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO @"""
    )]
    [InlineData(Engine.PostgreSql, "old", """ALTER TABLE "Blogs" OWNER TO @""")]
    [InlineData(
        Engine.PostgreSql,
        null,
        """GRANT ALL ON "Posts" TO @; ALTER TABLE "Posts" ENABLE ROW LEVEL SECURITY; CREATE POLICY p ON "Posts" USING ("ViewCount" > 9)"""
    )]
    [OnMariaDbAndMySql(null, "GRANT SELECT (ViewCount), UPDATE ON Posts TO @; GRANT INSERT ON Tags TO @")]
    public void Grants_and_policies_hold(Engine engine, string? schema, string grants)
    {
        var name = "u" + Guid.NewGuid().ToString("N")[..12];
        var isMariaDb = engine.IsMySqlFamily();
        var user = isMariaDb ? name + "@localhost" : name;
        using var legacy = new LegacyBlog(engine, $"CREATE USER {user}; {grants.Replace("@", user)}", style: style =>
            style.Without(Convention.JoinTables).ServeOldNames(schema: schema)
        );
        var connection =
            legacy.Db.ConnectionString
            + (isMariaDb ? $";User={name}" : $";Username={name};Search Path=old,public")
            + ";Pooling=false";
        var before = Array.ConvertAll(Requests, Answer);

        legacy.Up();
        var after = Array.ConvertAll(Requests, Answer);
        legacy.Db.Execute(isMariaDb ? $"DROP USER {user}" : $"DROP OWNED BY {user} CASCADE; DROP USER {user}");

        Assert.Equal(before, after);
        Assert.Contains("denied", after);
        Assert.Contains(after, answer => answer != "denied");

        string Answer(string sql)
        {
            using var open = legacy.Db.Open(connection);
            using var command = open.CreateCommand();
            command.CommandText = isMariaDb ? sql.Replace('"', '`') : sql;
            try
            {
                return $"{command.ExecuteScalar()}";
            }
            catch (DbException error) when (error.Message.Contains("denied"))
            {
                return "denied";
            }
        }
    }

    [SkippableFact]
    public void A_policy_that_a_view_would_pass_by_stops_the_migration()
    {
        using var legacy = new LegacyBlog(
            Engine.PostgreSql,
            """GRANT SELECT ("Id") ON "Posts" TO PUBLIC; ALTER TABLE "Posts" ENABLE ROW LEVEL SECURITY""",
            style: style => style.Without(Convention.JoinTables).ServeOldNames()
        );

        Assert.Contains("row-level security", legacy.Stop());
    }
}
