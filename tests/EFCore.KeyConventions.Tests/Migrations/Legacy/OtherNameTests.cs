namespace EFCore.KeyConventions.Tests;

/// <summary>Databases whose keys, indexes and sequences are not named as the model says.</summary>
public class OtherNameTests
{
    [SkippableTheory]
    [OnEveryProvider]
    public void Objects_under_other_names_are_adopted(Engine engine)
    {
        using var legacy = new LegacyBlog(engine);
        legacy.Db.Execute(
            legacy.Db.Engine switch
            {
                Engine.Sqlite => """
                DROP INDEX IX_Posts_BlogId; CREATE INDEX [by "blog"] ON Posts (blogid);
                DROP INDEX IX_PostsTags_TagsId; create  index if not exists by_tag on PostsTags (TagsId);
                """,
                Engine.PostgreSql => """
                ALTER INDEX "IX_Posts_BlogId" RENAME TO "by % blog"; ALTER INDEX "IX_PostsTags_TagsId" RENAME TO by_tag;
                ALTER INDEX "PK_Posts" RENAME TO "Posts_pkey"; ALTER INDEX "PK_PostsTags" RENAME TO links_pkey;
                ALTER TABLE "Posts" RENAME CONSTRAINT "FK_Posts_Blogs_BlogId" TO "Posts_BlogId_fkey";
                """,
                _ => """
                ALTER TABLE Posts DROP FOREIGN KEY FK_Posts_Blogs_BlogId, DROP INDEX IX_Posts_BlogId;
                ALTER TABLE Posts ADD FOREIGN KEY (BlogId) REFERENCES Blogs (Id);
                """,
            }
        );

        Assert.Empty(legacy.Check().Findings);
        legacy.Up();

        legacy.AssertEqualsNewDatabase();
        Assert.Equal(["7"], legacy.Db.Query("SELECT view_count FROM post WHERE blog_id = 1"));
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql)]
    [InlineData(Engine.PostgreSql18)]
    public void A_sequence_whose_name_someone_chose_keeps_it_there_and_back(Engine engine)
    {
        const string Sequences = "SELECT sequencename FROM pg_sequences WHERE sequencename !~* 'tag' ORDER BY 1";
        using var legacy = new LegacyBlog(engine, """ALTER SEQUENCE "Posts_Id_seq" RENAME TO numbers""");

        legacy.Up();
        Assert.Equal(["blog_blog_id_seq", "numbers"], legacy.Db.Query(Sequences));
        legacy.Down();
        Assert.Equal(["Blogs_Id_seq", "numbers"], legacy.Db.Query(Sequences));
    }

    [SkippableTheory]
    [OnEveryProvider]
    public void A_missing_index_is_a_notice_and_no_error(Engine engine)
    {
        using var legacy = new LegacyBlog(engine, more: model => model.Bag("Posts").HasIndex("ViewCount"));
        var isMariaDb = legacy.Db.Engine.IsMySqlFamily();
        legacy.Db.Execute(
            isMariaDb
                ? "DROP INDEX IX_Posts_ViewCount ON Posts"
                : """DROP INDEX "IX_Posts_ViewCount"; DROP INDEX "IX_PostsTags_TagsId" """
        );

        legacy.Check().AssertClean();
        Assert.Contains(
            legacy.Findings(ConventionRule.DatabaseMissingIndex),
            finding => finding.Column == "IX_Posts_ViewCount"
        );
        legacy.Up();

        Assert.Equal(["index(blog_id)"], legacy.Db.Schema.Indexes("post"));
        legacy.Down();
        Assert.Equal(["index(BlogId)"], legacy.Db.Schema.Indexes("Posts"));
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    [InlineData(Engine.OracleMySql)]
    public void A_foreign_key_that_MariaDB_named_keeps_its_rules_through_two_steps_and_back(Engine engine)
    {
        const string Rules =
            "SELECT constraint_name, update_rule, delete_rule FROM information_schema.referential_constraints WHERE "
            + "constraint_schema = database()";
        static void Model(ModelBuilder model) =>
            model
                .Bag("Posts", "BlogId")
                .HasOne(model.Bag("Blogs").Metadata.Name, null)
                .WithMany()
                .HasForeignKey("BlogId")
                .HasConstraintName("Posts_ibfk_1");
        using var db = new TestDatabase(engine);
        db.Execute(
            """
            CREATE TABLE Blogs (Id int PRIMARY KEY);
            CREATE TABLE Posts (Id int PRIMARY KEY, BlogId int NOT NULL, FOREIGN KEY (BlogId) REFERENCES Blogs (Id) ON UPDATE CASCADE ON DELETE NO ACTION);
            """
        );
        Convention[] steps = [Convention.None, Convention.TableNames, Convention.TableNames | Convention.Casing];
        var contexts = Array.ConvertAll(steps, on => db.With(on, Model, style => style.OverrideExplicitNames()));

        db.Baseline(contexts[0]);
        db.MigrateTo(contexts[1]);
        db.MigrateTo(contexts[2]);
        Assert.Equal(["posts_ibfk_1|CASCADE|NO ACTION"], db.Query(Rules));
        db.MigrateTo(contexts[0]);
        Assert.Equal(["Posts_ibfk_1|CASCADE|NO ACTION"], db.Query(Rules));
    }

    [SkippableTheory]
    [InlineData(Engine.PostgreSql)]
    [InlineData(Engine.PostgreSql18)]
    public void Names_that_PostgreSQL_has_to_shorten_are_those_of_a_new_database(Engine engine)
    {
        using var legacy = new LegacyBlog(
            engine,
            more: model =>
            {
                model.Bag("QuarterlyRegionalRevenueRecognitionAdjustments", "TheAmountThatWasRecognisedInThatQuarter");
                model.Bag("ÜbergrößenlagerplatzänderungsübersichtEinträge", "Größe");
            }
        );

        legacy.Up();

        legacy.AssertEqualsNewDatabase();
    }

    [SkippableFact]
    public void After_adoption_a_serial_key_with_a_long_old_name_can_become_an_identity()
    {
        static Action<ModelBuilder> Model(bool isSerial) =>
            model =>
            {
                var id = model.Bag("Items").ToTable(new string('x', 58) + "s").Property<int>("Id");
                _ = isSerial ? id.UseSerialColumn() : id.UseIdentityByDefaultColumn();
            };
        Action<StyleBuilder> shortened = style =>
            style.OverrideExplicitNames().Stem<Dictionary<string, object>>("item");
        using var db = new TestDatabase(Engine.PostgreSql);

        db.MigrateTo(db.Plain(Model(true)));
        db.MigrateTo(db.Styled(Model(true), shortened));
        db.MigrateTo(db.Styled(Model(false), shortened));

        Assert.Equal(["1"], db.Query("INSERT INTO item DEFAULT VALUES RETURNING item_id"));
    }

    [Fact]
    public void On_SQLite_an_index_keeps_its_collation_and_its_filter()
    {
        using var legacy = new LegacyBlog(
            Engine.Sqlite,
            """
            DROP INDEX IX_Users_Email; CREATE UNIQUE INDEX IX_Users_Email ON Users (Email COLLATE NOCASE);
            DROP INDEX IX_Users_Nick; CREATE UNIQUE INDEX "IX_Users_Nick" ON Users (Nick) WHERE Gone = 0;
            INSERT INTO Users (Email, Nick, Gone) VALUES ('ann', 'a', 1), ('bo', 'a', 0);
            """,
            model =>
                Array.ForEach(
                    ["Email", "Nick"],
                    name =>
                        model
                            .Bag("Users", "Gone")
                            .HasIndex(model.Bag("Users").IndexerProperty<string>(name).Metadata.Name)
                            .IsUnique()
                )
        );
        using var reader = legacy.Db.Open();
        using var query = reader.CreateCommand();
        query.CommandText = "SELECT count(*) FROM Users";
        query.ExecuteScalar();

        legacy.Up();

        Assert.Equal(
            [
                """CREATE UNIQUE INDEX "ix_user_email" ON "user" ("email" COLLATE NOCASE)""",
                """CREATE UNIQUE INDEX "ix_user_nick" ON "user" ("nick") WHERE "gone" = 0""",
            ],
            legacy.Db.Query("SELECT sql FROM sqlite_master WHERE type = 'index' AND tbl_name = 'user' ORDER BY name")
        );
        Assert.Equal(["ok"], legacy.Db.Query("PRAGMA integrity_check"));
        query.CommandText = "SELECT nick FROM user INDEXED BY ix_user_email WHERE email = 'ANN' COLLATE NOCASE";
        Assert.Equal("a", query.ExecuteScalar());
    }

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void On_MariaDB_and_MySQL_an_index_that_the_server_made_for_a_foreign_key_stays(Engine engine)
    {
        static void Model(ModelBuilder model) => model.Link("Posts", "Tags").HasKey("PostsId", "TagsId");
        static void Scaffolded(ModelBuilder model)
        {
            Model(model);
            model.Entity("PostsTags").HasIndex(["TagsId"], "to_tag");
        }

        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Scaffolded));
        db.Execute(
            """
            ALTER TABLE PostsTags DROP FOREIGN KEY FK_PostsTags_Tags_TagsId; DROP INDEX to_tag ON PostsTags;
            ALTER TABLE PostsTags ADD CONSTRAINT to_tag FOREIGN KEY (TagsId) REFERENCES Tags (Id)
            """
        );
        var schema = db.Schema.ToString();

        db.MigrateTo(db.With(Convention.JoinTables, Scaffolded));
        db.MigrateTo(plain);

        Assert.Equal(schema, db.Schema.ToString());
    }
}
