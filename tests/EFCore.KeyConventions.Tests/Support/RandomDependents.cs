using static EFCore.KeyConventions.Tests.SqlProbe;

namespace EFCore.KeyConventions.Tests;

/// <summary>Generates views, triggers and routines over a <see cref="LegacyBlog"/>. Some are not valid SQL.</summary>
public sealed class RandomDependents(Engine engine, Random random)
{
    public const string MoreTables = """
        CREATE TABLE log (n int); CREATE TABLE pairs (a int, b int); CREATE TABLE notes (note text);
        CREATE TABLE "Jobs" ("Id" int, created int, blog_id int, "Posts" int);
        INSERT INTO "Jobs" VALUES (1, 2, 1, 4), (2, 1, 2, 1);
        INSERT INTO "Blogs" ("Rank") VALUES (1), (2); INSERT INTO "Tags" ("Rank") VALUES (2), (3);
        INSERT INTO "Posts" ("BlogId", "ViewCount") VALUES (3, 1), (3, 2), (2, 3);
        """;

    /// <summary>Stands in a probe for the name that the table Tags has when it is run.</summary>
    public const string Tags = "{tags}";

    /// <summary>The same for its column Rank.</summary>
    public const string Rank = "{rank}";

    private static readonly Dictionary<string, string[]> Tables = new()
    {
        ["Blogs"] = ["Id", "Rank"],
        ["Tags"] = ["Id", "Rank"],
        ["Posts"] = ["Id", "BlogId", "ViewCount"],
        ["Jobs"] = ["Id", "created", "blog_id", "Posts"],
    };

    public SqlProbe Next()
    {
        var parameter = Pick(["wanted", "wanted", "blog_id", "post_id", "view_count", "created"]);
        string WithParameter(string sql) => sql.Replace("> 0", "> " + parameter);
        return (engine, random.Next(10)) switch
        {
            (_, 0) => Trigger(engine, Write()),
            (_, 1) => Trigger(engine, UseOfRow(), "\"Tags\"", $"UPDATE {Tags} SET {Rank} = 9"),
            (Engine.Sqlite, < 5) => Trigger(engine, Write()),
            (Engine.Sqlite, _) or (not Engine.PostgreSql, 2) => View(Pick([Query(0, []), Result()])),
            (Engine.PostgreSql, 2) => Function(WithParameter(Query(0, [])), "SETOF int", parameter),
            (Engine.PostgreSql, 3) => Block($"RETURN QUERY {WithParameter(Query(0, []))}", "SETOF int", parameter),
            (Engine.PostgreSql, 4) => Block(WithParameter(Write()), parameter: parameter),
            (Engine.PostgreSql, 5 or 6) => Function(
                $"SELECT to_json(x)::text FROM ({WithParameter(Result())}) x",
                parameter: parameter
            ),
            (Engine.PostgreSql, 7) => Block(
                $"FOR r IN {Result()} LOOP RETURN NEXT {Pick(["to_json(r)", "r", "r.\"Id\"", "r.created"])}; END LOOP"
            ),
            (Engine.PostgreSql, _) => WholeRows(),
            (_, 3 or 4) => Procedure(WithParameter(Write()), parameter),
            (_, 5) => Procedure(Dynamic()),
            _ => Procedure(WithParameter(Pick([Query(0, []), Result()])), parameter),
        };
    }

    private string Result()
    {
        var rows = Query(0, [], hasList: true);
        var list = Pick(["*", "x.*, 5 AS created", "\"Id\"", "created"]);
        return Pick([rows, rows, $"SELECT {list} FROM ({rows}) x", $"WITH x AS ({rows}) SELECT {list} FROM x"]);
    }

    private string Write()
    {
        var table = Pick(["\"Blogs\"", "\"Tags\""]);
        var upsert = engine.IsMySqlFamily()
            ? $"ON DUPLICATE KEY UPDATE \"Rank\" = {Pick(["VALUES(\"Rank\")", "\"Id\"", "created"])}"
            : $"ON CONFLICT (\"Id\") DO UPDATE SET \"Rank\" = {Pick(["excluded", table])}.\"Id\"";
        return Pick(
            [
                $"INSERT INTO log {Query(0, [])}",
                $"INSERT INTO log {Query(0, [])}",
                $"INSERT INTO pairs SELECT * FROM {table}{Pick(["", " UNION SELECT * FROM \"Blogs\""])}",
                $"INSERT INTO {table} {Pick(["", "(\"Id\", \"Rank\")"])} VALUES (50, 1)",
                $"INSERT INTO {table} {Pick(["VALUES (1, 8)", "SELECT 1, created FROM \"Jobs\" WHERE created = 1"])} {upsert}",
                $"UPDATE {table} SET \"Rank\" = \"Id\" + 7 WHERE EXISTS ({Query(1, [(table, Tables["Tags"])])})",
                $"DELETE FROM \"Jobs\" WHERE \"Id\" IN ({Query(1, [("\"Jobs\"", Tables["Jobs"])])})",
            ]
        );
    }

    private string UseOfRow() =>
        engine == Engine.PostgreSql && random.Next(2) == 0
            ? Pick(
                [
                    $"INSERT INTO pairs {Pick(["SELECT OLD.*", "SELECT (OLD).*", "VALUES (NEW.*)"])}",
                    $"INSERT INTO notes VALUES ({Pick(["to_json(NEW)", "OLD", "TG_TABLE_NAME", "NEW IS NULL"])})",
                ]
            )
            : $"INSERT INTO pairs VALUES (NEW.\"Id\", CASE WHEN EXISTS ({Query(1, [("OLD", Tables["Tags"])])}) THEN 1 END)";

    private SqlProbe WholeRows()
    {
        var row = Pick(
            [
                "to_json(b)",
                "b",
                "ROW(b.*)",
                "b IS NOT NULL",
                "ARRAY[b]",
                "(b).\"Id\"",
                "json_build_object('Id', b.\"Id\")",
            ]
        );
        var query = $"SELECT ({row})::text AS shown FROM \"Blogs\" b";
        return Pick(
            [
                Function(query),
                View(query),
                Function($"SELECT {Pick(["*", "DISTINCT *", "\"Id\", \"Rank\""])} FROM \"Blogs\"", "SETOF \"Blogs\""),
                Block(
                    $"DECLARE b \"Blogs\"%ROWTYPE; BEGIN SELECT * INTO b FROM \"Blogs\" ORDER BY 1; RETURN NEXT {row}; END"
                ),
                Block(Dynamic()),
            ]
        );
    }

    private string Dynamic()
    {
        var sql = $"CONCAT('INSERT INTO log SELECT \"Id\" FROM ', {Pick(["'\"Blogs\"'", "'\"Jobs\"'"])})";
        return engine == Engine.PostgreSql ? $"EXECUTE {sql}" : $"SET @s = {sql}; PREPARE s FROM @s; EXECUTE s";
    }

    /// <summary>A query for one column of numbers, or with a list of several kinds of item.</summary>
    private string Query(int depth, List<(string Name, string[] Columns)> outer, bool hasList = false)
    {
        var own = new List<(string Name, string[] Columns)>();
        var from = Source("a");
        from += random.Next(5) switch
        {
            0 => $", {Source("b")}",
            1 or 2 => $" LEFT JOIN {Source("b")} ON {Column(own, from: 0)} = {Column(own, from: 1)}",
            _ => "",
        };

        var item = Column(own);
        var visible = own.Concat(outer).ToList();
        var where = random.Next(depth < 2 ? 5 : 3) switch
        {
            0 => "",
            1 => $" WHERE {Column(visible)} > 0",
            2 => $" WHERE {Column(visible)} <= {Column(own)}",
            3 => $" WHERE {Column(own)} IN ({Query(depth + 1, visible)})",
            _ => $" WHERE EXISTS ({Query(depth + 1, visible)})",
        };
        var ending = random.Next(depth == 0 && !hasList ? 7 : 1) switch
        {
            1 => $" GROUP BY {item} HAVING max({Column(own)}) > 1",
            2 => $" ORDER BY {Column(own)} DESC, {item} LIMIT 2",
            3 => $" UNION {Query(1, [])}",
            _ => "",
        };
        return hasList
            ? $"SELECT {Pick(["", "DISTINCT "])}{Item()}{Pick(["", $", {Item()}"])} FROM {from}{where}{Pick(["", $" ORDER BY {item}"])}"
            : $"SELECT {item} FROM {from}{where}{ending}";

        string Item() =>
            Pick(
                [
                    Column(own),
                    Column(own),
                    "*",
                    $"{Pick(own.ToArray()).Name}.*",
                    $"{Column(own)} AS {Pick(["created", "updated_by", "blog_id", "\"Id\""])}",
                    $"abs({Column(own)})",
                    $"{Column(own)} + 1",
                    Pick([$"({Column(own)})", $"CAST({Column(own)} AS char)", "rowid", $"({Query(1, [])} LIMIT 0)"]),
                ]
            );

        string Source(string letter)
        {
            var (table, columns) = Pick(Tables.ToArray());
            var alias = random.Next(8) == 0 ? Pick(["post", "blog"]) : letter + depth;
            var column = Pick(columns);
            var (text, name, shown) = random.Next(6) switch
            {
                0 => ($"(SELECT * FROM \"{table}\") {alias}", alias, columns),
                1 => ($"(SELECT \"{column}\" FROM \"{table}\") {alias}", alias, [column]),
                2 or 3 => ($"\"{table}\" {alias}", alias, columns),
                _ => ($"\"{table}\"", $"\"{table}\"", columns),
            };
            own.Add((name, shown));
            return text;
        }

        string Column(List<(string Name, string[] Columns)> sources, int? from = null)
        {
            var (name, columns) = sources[from ?? random.Next(sources.Count)];
            var column = Pick(columns);
            var isUnique = sources.Count(source => source.Columns.Contains(column)) == 1;
            return isUnique && random.Next(4) > 0 ? $"\"{column}\"" : $"{name}.\"{column}\"";
        }
    }

    private T Pick<T>(T[] items) => items[random.Next(items.Length)];
}
