using System.Text.Json.Nodes;
using static EFCore.KeyConventions.Tests.InstalledTool;
using static EFCore.KeyConventions.Tests.SqlProbe;

namespace EFCore.KeyConventions.Tests;

/// <summary>
/// Everyday forms, taken through <c>script --mend</c> while bins(id, label) becomes bin(bin_id, label) with audit
/// columns. Each must need review, or give the same results, column names and side effects as before.
/// </summary>
public class MendFormTests
{
    private const string Tables = """
        CREATE TABLE bins (id int NOT NULL PRIMARY KEY, label varchar(20));
        CREATE TABLE logins (id int NOT NULL PRIMARY KEY, login varchar(20), "Rank" int, bin_id int,
            CONSTRAINT "FKLoginsBins" FOREIGN KEY (bin_id) REFERENCES bins (id));
        CREATE INDEX "ByLogin" ON logins (login);
        CREATE TABLE log (n int, note varchar(200));
        INSERT INTO bins VALUES (1, 'a'), (2, 'b'); INSERT INTO logins VALUES (7, 'ann', 3, 1);
        """;

    private const string Touch = "UPDATE {bins} SET label = 'c'";

    [SkippableFact]
    public void On_PostgreSQL() =>
        AssertForms(
            Engine.PostgreSql,
            certain:
            [
                Function("SELECT json_agg(json_build_object('id', b.id) ORDER BY b.id)::text FROM bins b"),
                Function("SELECT to_json(x)::text FROM (SELECT * FROM bins) x"),
                Function("SELECT json_agg(x ORDER BY id)::text FROM (SELECT id, label FROM bins) x"),
                Function("SELECT to_json(x.*)::text FROM (SELECT count(id), max(id) + 1 FROM bins) x"),
                Function("SELECT created::text FROM (SELECT b.*, 5 AS created FROM bins b) x"),
                Function(
                    "WITH x AS (SELECT b.*, u.login AS created_by FROM bins b, logins u) SELECT created_by FROM x"
                ),
                Function("SELECT count(*)::text FROM (SELECT DISTINCT * FROM bins UNION SELECT * FROM log) x"),
                Function(
                    "WITH RECURSIVE x AS (SELECT id FROM bins UNION SELECT b.id + 1 FROM bins b JOIN x ON x.id = b.id) SELECT to_json(x)::text FROM x"
                ),
                Function("WITH x AS (DELETE FROM logins RETURNING *) SELECT to_json(x)::text FROM x"),
                Function("SELECT DISTINCT ON (id) id FROM bins ORDER BY id DESC LIMIT 1", returns: "int"),
                Function("SELECT id FROM bins WHERE id > bin_id", returns: "TABLE (id int)", parameter: "bin_id"),
                Block(
                    "FOR r IN SELECT b.*, u.login AS created_by FROM bins b, logins u LOOP RETURN NEXT r.created_by || r.id; END LOOP"
                ),
                Block("FOR r IN SELECT * FROM bins LOOP RETURN NEXT to_json(r)::text || (r IS NOT NULL); END LOOP"),
                Block("SELECT * INTO r FROM bins WHERE id = 1; RETURN r", returns: "record") with
                {
                    Run = "SELECT to_json(mine(0))::text",
                },
                Block(
                    "SELECT id, label INTO v, t FROM bins ORDER BY id LIMIT 1; UPDATE bins SET label = t WHERE id <> v"
                ),
                Block(
                    "DECLARE c CURSOR FOR SELECT id FROM bins; k bins.id%TYPE; BEGIN FOR r IN c LOOP k := r.id; RETURN NEXT k; END LOOP; END"
                ),
                Block(
                    "INSERT INTO bins VALUES (1, 'z') ON CONFLICT (id) DO UPDATE SET label = excluded.label || bins.id"
                ),
                Trigger(Engine.PostgreSql, "INSERT INTO log SELECT OLD.*", "bins", Touch),
                Trigger(
                    Engine.PostgreSql,
                    "FOR i IN 1..NEW.id LOOP INSERT INTO log VALUES (i, 'bins'); END LOOP",
                    "bins",
                    Touch
                ),
                View("SELECT *, json_build_object('id', id)::text FROM bins"),
            ],
            forReview:
            [
                Function("SELECT to_json(b)::text FROM bins b"),
                Function("SELECT json_agg(bins)::text FROM bins"),
                Function("SELECT hstore(b)::text FROM bins b"),
                Function("SELECT b.to_json::text FROM bins b"),
                Function("SELECT (b IS NOT NULL)::text FROM bins b"),
                Function("SELECT array_agg(b)::text FROM bins b"),
                Function("SELECT ROW(b.*)::text FROM bins b"),
                Function("SELECT (ROW(1, 'a')::bins).label"),
                Function("SELECT xmlforest(id)::text FROM bins"),
                Function("SELECT to_json(x)::text FROM (SELECT id::text FROM bins) x"),
                Function("""SELECT label FROM json_populate_record(NULL::bins, '{"id": 1}')"""),
                Function("SELECT column_name::text FROM information_schema.columns WHERE table_name = 'bins'"),
                Function("SELECT DISTINCT * FROM bins", returns: "SETOF bins"),
                Function("SELECT * FROM bins UNION SELECT * FROM bins", returns: "SETOF bins"),
                Function("SELECT id, label FROM bins", returns: "bins"),
                Function("WITH bin AS (SELECT 1 AS id) SELECT label FROM bins"),
                Block(
                    "DECLARE bin record; BEGIN SELECT 1 AS label INTO bin; RETURN QUERY SELECT bins.label::text FROM bins; END"
                ),
                Block(
                    "DECLARE b bins%ROWTYPE; BEGIN SELECT * INTO b FROM bins; RETURN NEXT (b IS NOT NULL)::text; END"
                ),
                Block("DECLARE b bins[]; BEGIN RETURN NEXT b::text; END"),
                CallerOfRows("FOR r IN SELECT * FROM mine_rows() LOOP RETURN NEXT r.id; END LOOP"),
                CallerOfRows("r := mine_rows(); RETURN NEXT r.id"),
                Block("t := 'bi' || 'ns'; EXECUTE 'UPDATE ' || t || ' SET label = 1 WHERE id = ' || wanted"),
                Block("t := 'bi' || 'ns'; EXECUTE format('UPDATE %I SET label = 1 WHERE id = %s', t, wanted)"),
                Block(
                    "BEGIN NULL; EXCEPTION WHEN others THEN GET STACKED DIAGNOSTICS t = CONSTRAINT_NAME; IF t = 'FKLoginsBins' THEN RAISE; END IF; END"
                ),
                Block(
                    "BEGIN NULL; EXCEPTION WHEN others THEN IF SQLERRM LIKE '%FKLoginsBins%' THEN RAISE; END IF; END"
                ),
                Block("SET CONSTRAINTS \"FKLoginsBins\" IMMEDIATE"),
                Block("CREATE TEMP TABLE copy (LIKE bins); DROP TABLE copy"),
                Block("MERGE INTO log USING bins b ON n = b.id WHEN NOT MATCHED THEN INSERT VALUES (b.id)"),
                Trigger(Engine.PostgreSql, "INSERT INTO log SELECT (OLD).*", "bins", Touch),
                Trigger(Engine.PostgreSql, "INSERT INTO log VALUES (1, to_jsonb(NEW))", "bins", Touch),
                Trigger(Engine.PostgreSql, "INSERT INTO log VALUES (1, TG_TABLE_NAME)", "bins", Touch),
                Trigger(Engine.PostgreSql, "PERFORM pg_notify(TG_TABLE_NAME, '')", "bins", Touch),
                Trigger(
                    Engine.PostgreSql,
                    "DECLARE r record; BEGIN SELECT * INTO r FROM bins; RETURN r; END",
                    "bins",
                    Touch
                ),
                View("SELECT to_json(b)::text FROM bins b"),
                View("SELECT b::text FROM bins b"),
                new(
                    "CREATE FUNCTION mine() RETURNS bins RETURN (SELECT b FROM bins b WHERE id = 1)",
                    "SELECT * FROM mine()",
                    "DROP FUNCTION mine"
                ),
            ],
            "CREATE EXTENSION hstore"
        );

    [SkippableTheory]
    [OnMariaDbAndMySql]
    public void On_MariaDB_and_MySQL(Engine engine) =>
        AssertForms(
            engine,
            certain:
            [
                Procedure("SELECT * FROM bins"),
                Procedure("SELECT * FROM logins JOIN log"),
                Procedure("SELECT count(id), max(id) + 1 FROM bins"),
                Procedure("SELECT ID, `Rank`, u.`rank` FROM logins u ORDER BY id"),
                Procedure("SELECT created FROM (SELECT b.*, 5 AS created FROM bins b) x"),
                Procedure("SELECT id FROM bins GROUP BY id HAVING id > 1"),
                Procedure("SELECT JSON_OBJECT('id', b.id) AS doc FROM bins b"),
                Procedure("INSERT INTO log VALUES ()"),
                Procedure("INSERT IGNORE INTO bins VALUES ()"),
                Procedure("INSERT INTO bins VALUES (1, 'z') ON DUPLICATE KEY UPDATE label = CONCAT(VALUES(label), id)"),
                Procedure("SELECT id FROM logins FORCE INDEX (ByLogin)"),
                Procedure("SELECT id FROM logins u FORCE INDEX FOR JOIN (FKLoginsBins)"),
                Procedure("SELECT id + 1 'next', 0 + INTERVAL (id) DAY FROM bins"),
                Procedure(
                    """
                    DECLARE done, v int DEFAULT 0; DECLARE c CURSOR FOR SELECT id FROM bins;
                    DECLARE CONTINUE HANDLER FOR NOT FOUND, SQLSTATE '23000' SET done = 1;
                    OPEN c;
                    next: LOOP FETCH c INTO v; IF done THEN LEAVE next; END IF; SELECT label FROM bins WHERE id = v; END LOOP next
                    """
                ),
                Trigger(engine, "INSERT INTO log VALUES (new.id + OLD.ID, 'bins')", "bins", Touch),
                View("SELECT *, id + 1 FROM bins"),
            ],
            forReview:
            [
                Procedure("INSERT INTO log (n) SELECT id FROM bins ON DUPLICATE KEY UPDATE n = id"),
                Procedure("INSERT INTO logins (id) SELECT id FROM bins b ON DUPLICATE KEY UPDATE bin_id = b.id"),
                Procedure(
                    "CREATE TEMPORARY TABLE copy (PRIMARY KEY (id)) SELECT id FROM bins; DROP TEMPORARY TABLE copy"
                ),
                Procedure("CREATE TEMPORARY TABLE bin (n int); SELECT label FROM bins; DROP TEMPORARY TABLE bin"),
                Procedure("SELECT (id) FROM bins"),
                Procedure("SELECT j.id FROM bins b, JSON_TABLE('[1]', '$[*]' COLUMNS (id int PATH '$')) j"),
                Procedure(
                    "SET @s = CONCAT('UPDATE bi', 'ns SET label = 1 WHERE id = ', wanted); PREPARE s FROM @s; EXECUTE s"
                ),
                Procedure(
                    """
                    DECLARE t text; DECLARE EXIT HANDLER FOR 1452 BEGIN
                        GET DIAGNOSTICS CONDITION 1 t = MESSAGE_TEXT; SELECT t LIKE '%FKLoginsBins%' AS known;
                    END
                    """
                ),
            ]
        );

    [Fact]
    public void On_SQLite() =>
        AssertForms(
            Engine.Sqlite,
            certain:
            [
                View("SELECT * FROM bins"),
                View("SELECT count(id), max(bins.id) + 1 FROM bins"),
                View("SELECT Rank, max(Rank) FROM logins"),
                View("SELECT ID FROM bins ORDER BY id"),
                View("SELECT created FROM (SELECT b.*, 5 AS created FROM bins b)"),
                View("WITH x AS (SELECT b.*, u.login AS created_by FROM bins b, logins u) SELECT created_by FROM x"),
                View("SELECT json_group_array(json_object('id', b.id)) AS doc FROM bins b"),
                Trigger(Engine.Sqlite, "INSERT INTO log SELECT * FROM bins"),
                Trigger(
                    Engine.Sqlite,
                    "INSERT INTO bins VALUES (1, 'z') ON CONFLICT (id) DO UPDATE SET label = excluded.id"
                ),
                Trigger(Engine.Sqlite, "INSERT INTO log VALUES (new.id + new.rowid, 'bins')", "bins", Touch),
                new(
                    """
                    CREATE VIRTUAL TABLE mine USING fts5(label, content='bins', content_rowid=id);
                    INSERT INTO mine (mine) VALUES ('rebuild');
                    CREATE TRIGGER mine_update AFTER UPDATE ON bins BEGIN
                        INSERT INTO mine (mine, rowid, label) VALUES ('delete', old.id, old.label);
                        INSERT INTO mine (rowid, label) VALUES (new.id, new.label);
                    END
                    """,
                    $"SELECT rowid, label FROM mine('a'); {Touch}; SELECT rowid, label FROM mine('c')",
                    "DROP TABLE mine"
                ),
            ],
            forReview:
            [
                View("SELECT rowid FROM bins"),
                View("SELECT (id) FROM bins"),
                View("WITH bin AS (SELECT 1) SELECT label FROM bins"),
                View("SELECT name FROM pragma_table_info('bins')"),
                new(
                    "CREATE VIRTUAL TABLE mine USING fts5(id, content='bins')",
                    "SELECT * FROM mine",
                    "DROP TABLE mine"
                ),
            ]
        );

    // The caller never names the table.
    private static SqlProbe CallerOfRows(string body) =>
        new(
            $"CREATE FUNCTION mine_rows() RETURNS bins LANGUAGE sql AS 'SELECT * FROM bins'; {Block(body).Create}",
            Block(body).Run,
            "DROP FUNCTION mine, mine_rows"
        );

    private static void AssertForms(Engine engine, SqlProbe[] certain, SqlProbe[] forReview, string setUp = "")
    {
        using var db = new TestDatabase(engine);
        certain = [.. certain.Select((probe, i) => probe.Named($"sure{i}"))];
        forReview = [.. forReview.Select((probe, i) => probe.Named($"unsure{i}"))];
        db.Execute(Tables + setUp);
        using (var connection = db.Open())
        {
            foreach (var probe in certain.Concat(forReview))
            {
                using var command = connection.CreateCommand();
                command.CommandText = probe.Create;
                command.ExecuteNonQuery();
            }
        }

        Assert.All(Observe(db, forReview, "bins", "logins"), answer => Assert.DoesNotContain("FAILS", answer));
        var flagged = JsonNode
            .Parse(On(db, "check", "--exempt", "log", "--format", "json").Output)["findings"]
            .AsArray()
            .Where(finding => finding.ToString().Contains("Review this text"))
            .ToLookup(finding => (string)finding["table"], finding => finding.ToString());
        Assert.Equal("", string.Join('\n', certain.SelectMany(probe => flagged[probe.Name])));
        Assert.All(forReview, probe => Assert.True(flagged.Contains(probe.Name), probe.Create));

        Array.ForEach(forReview, probe => db.Execute(probe.Drop));
        var before = Observe(db, certain, "bins", "logins");
        string[] script = ["script", "--mend", "--exempt", "log"];
        var (up, down) = (On(db, script).Succeeded(), On(db, [.. script, "--down"]).Succeeded());
        Assert.All(before, answer => Assert.DoesNotContain("FAILS", answer));

        db.RunClient(up).Succeeded();
        Assert.All(
            before.Zip(Observe(db, certain, "bin", "login")),
            pair => Assert.True(pair.First == pair.Second, $"{pair}")
        );
        db.RunClient(down).Succeeded();
        Assert.Equal(before, Observe(db, certain, "bins", "logins"));
    }

    private static List<string> Observe(TestDatabase db, SqlProbe[] probes, string bins, string logins)
    {
        using var connection = db.Open();
        (string, int)[] tables =
        [
            ($"SELECT * FROM {bins}", 2),
            ($"SELECT * FROM {logins}", 4),
            ("SELECT * FROM log", 2),
        ];
        return [.. probes.Select(probe => probe.Observe(connection, tables, sql => sql.Replace("{bins}", bins)))];
    }
}
