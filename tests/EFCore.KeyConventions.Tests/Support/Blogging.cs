namespace EFCore.KeyConventions.Tests;

/// <summary>Blogs, posts and tags. Checked-in migrations were written from this, so it never changes.</summary>
public static class Blogging
{
    public const string Rows = """
        INSERT INTO "Blogs" ("DisplayName") VALUES ('Tools'); INSERT INTO "Tags" ("Label") VALUES ('saw');
        INSERT INTO "Posts" ("BlogId", "Title") VALUES (1, 'Hacksaws');
        INSERT INTO "PostTag" ("PostsId", "TagsId") VALUES (1, 1);
        """;

    public static void Model(ModelBuilder model)
    {
        NameAsDbSet<Blog>(model, "Blogs");
        NameAsDbSet<Post>(model, "Posts");
        NameAsDbSet<Tag>(model, "Tags");
    }

    /// <summary>The same with a join table that has an <c>Id</c>, and a name that passes from one column to another.</summary>
    public static void WithReaders(ModelBuilder model)
    {
        Model(model);
        model.Link("Readers", "Topics");
        model.Bag("Node").References("Node", "NodeId");
    }

    /// <summary>The full style, with triggers where the database has them.</summary>
    public static Action<StyleBuilder> AllConventions(bool hasTriggers) =>
        style => style.Audit(audit => _ = hasTriggers ? audit.Triggers() : audit);

    /// <summary>The full style, with old names served, and triggers where the database has them.</summary>
    public static Action<StyleBuilder> Everything(bool hasTriggers) =>
        style => AllConventions(hasTriggers)(style.ServeOldNames());

    private static void NameAsDbSet<T>(ModelBuilder model, string name)
        where T : class => ((IConventionEntityType)model.Entity<T>().Metadata).SetTableName(name);

    public class Blog
    {
        public int Id { get; set; }
        public string? DisplayName { get; set; }
        public List<Post> Posts { get; set; }
    }

    public class Post
    {
        public int Id { get; set; }
        public int BlogId { get; set; }
        public string? Title { get; set; }
        public List<Tag> Tags { get; set; }
    }

    public class Tag
    {
        public int Id { get; set; }
        public string? Label { get; set; }
        public List<Post> Posts { get; set; }
    }
}
