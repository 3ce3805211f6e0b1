namespace EFCore.KeyConventions.Tests;

/// <summary>One short rollout in portable SQL, so that it also runs on a SQL Server that someone supplies.</summary>
public class EndToEndTests
{
    [SkippableTheory]
    [OnEveryProvider]
    public void An_app_is_stopped_adopts_serves_old_code_and_goes_back(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(db.Plain(Blogging.Model));
        using var styled = db.Styled(Blogging.Model, style => style.ServeOldNames());
        db.Execute(Blogging.Rows + "CREATE TABLE post (one int)");

        Assert.Contains(
            "A new name is taken by",
            Assert.ThrowsAny<System.Data.Common.DbException>(() => db.MigrateTo(styled)).Message
        );
        db.Execute("DROP TABLE post");
        db.MigrateTo(styled);

        // SQLite's views only read.
        var writer = engine == Engine.Sqlite ? db.Styled(Blogging.Model) : plain;
        writer.Add(new Blogging.Post { BlogId = 1, Title = "Old" });
        writer.SaveChanges();
        styled.Add(new Blogging.Post { BlogId = 1, Title = "New" });
        styled.SaveChanges();
        Assert.Equal(["New"], db.Query("SELECT title FROM post WHERE post_id = 3 AND created IS NOT NULL"));
        Assert.Equal(3, plain.Set<Blogging.Post>().Count());

        db.MigrateTo(plain);
        Assert.Equal(["1|Hacksaws", "2|Old", "3|New"], db.Query("""SELECT "Id", "Title" FROM "Posts" ORDER BY 1"""));
        Assert.Equal(["1|1"], db.Query("""SELECT * FROM "PostTag" """));
    }
}
