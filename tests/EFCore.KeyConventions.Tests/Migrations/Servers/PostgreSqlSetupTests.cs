namespace EFCore.KeyConventions.Tests;

/// <summary>Replication, clustering and defaults from old dumps.</summary>
public class PostgreSqlSetupTests
{
    [SkippableTheory]
    [InlineData(Engine.PostgreSql, Way.Migrate, "TABLE \"Posts\"")]
    [InlineData(Engine.PostgreSql, Way.Script, "ALL TABLES")]
    [InlineData(Engine.PostgreSql18, Way.Migrate, "TABLES IN SCHEMA public")]
    public void A_publication_stops_the_migration_unless_it_is_accepted(Engine engine, Way way, string tables)
    {
        using var app = new BloggingApp(engine, $"CREATE PUBLICATION feed FOR {tables}; CREATE PUBLICATION idle;");

        var stop = app.Stop(way);
        app.Project.Paste("Adopt", """migrationBuilder.AcceptDependents("feed");""");
        app.Up(way);

        Assert.Contains("publication feed", stop);
        Assert.DoesNotContain("idle", stop);
        Assert.Equal(["feed"], app.Db.Query("SELECT pubname FROM pg_publication_tables WHERE tablename = 'post'"));
    }

    [SkippableTheory]
    [InlineData(Way.Migrate)]
    [InlineData(Way.Script)]
    public void A_join_tables_new_key_takes_over_as_replica_identity_and_clusters_it(Way way)
    {
        static void Model(ModelBuilder model) => model.Link("Post", "Tag");
        const string Roles = "SELECT indnatts FROM pg_index WHERE indisreplident AND indisclustered AND indisprimary";
        using var db = new TestDatabase(Engine.PostgreSql);
        var app = new Project(db).Plain(Model);
        app.Add("Legacy");
        app.Apply();
        db.Execute("""ALTER TABLE "PostTag" REPLICA IDENTITY USING INDEX "PK_PostTag", CLUSTER ON "PK_PostTag" """);
        app.Styled(Model).Add("Adopt");

        app.Apply(way);
        Assert.Equal(["2"], db.Query(Roles));
        db.Execute("CREATE PUBLICATION feed FOR TABLE post_tag; DELETE FROM post_tag; DROP PUBLICATION feed");
        app.Apply(way, "Legacy");
        Assert.Equal(["1"], db.Query(Roles));
    }

    [SkippableFact]
    public void A_columns_sequence_that_a_default_names_as_text_keeps_its_name()
    {
        using var app = new BloggingApp(
            Engine.PostgreSql,
            """
            ALTER TABLE "Tags" ALTER "Id" DROP IDENTITY; CREATE SEQUENCE "Tags_Id_seq" START 5 OWNED BY "Tags"."Id";
            ALTER TABLE "Tags" ALTER "Id" SET DEFAULT nextval(('"Tags_Id_seq"'::text)::regclass);
            """
        );

        app.Up();

        Assert.Equal(
            ["5|2"],
            app.Db.Query("INSERT INTO tag DEFAULT VALUES RETURNING tag_id, nextval('post_post_id_seq')")
        );
    }

    [SkippableFact]
    public void Such_a_sequence_of_the_model_stops_the_migration()
    {
        static void Model(ModelBuilder model) => model.HasSequence("OrderNumbers");
        using var db = new TestDatabase(Engine.PostgreSql);
        using var plain = db.MigrateTo(db.Plain(Model));
        db.Execute("""CREATE TABLE old (n int DEFAULT nextval(('"OrderNumbers"'::text)::regclass))""");

        var stop = Assert.ThrowsAny<System.Data.Common.DbException>(() =>
            db.MigrateTo(db.Styled(Model, style => style.OverrideExplicitNames()))
        );

        Assert.Contains("the default of old.n names it as text", stop.Message);
    }
}
