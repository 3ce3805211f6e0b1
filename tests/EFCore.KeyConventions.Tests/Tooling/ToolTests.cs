using System.Text.Json.Nodes;
using Npgsql;
using static EFCore.KeyConventions.Tests.InstalledTool;

namespace EFCore.KeyConventions.Tests;

[Collection(nameof(LocalFeed))]
public class ToolTests(InstalledTool tool, LocalFeed feed)
{
    private const string Shop = """
        CREATE TABLE "tblCustomers" ("Id" int NOT NULL PRIMARY KEY, "EMail" varchar(50) UNIQUE, "IsActive" bool NOT NULL DEFAULT true,
            "ReferrerId" int, FOREIGN KEY ("ReferrerId") REFERENCES "tblCustomers" ("Id"));
        CREATE TABLE "B2BInvoices" ("InvoiceID" int NOT NULL PRIMARY KEY, "CustomerId" int NOT NULL,
            CONSTRAINT "FK_Buyer" FOREIGN KEY ("CustomerId") REFERENCES "tblCustomers" ("Id"));
        CREATE TABLE "Labels" ("Code" varchar(9) NOT NULL PRIMARY KEY);
        CREATE TABLE "Letters" ("Id" int NOT NULL PRIMARY KEY, "SentTo" varchar(50),
            FOREIGN KEY ("SentTo") REFERENCES "tblCustomers" ("EMail"));
        CREATE TABLE "CustomerLabels" ("CustomersId" int NOT NULL, "Code" varchar(9) NOT NULL, PRIMARY KEY ("CustomersId", "Code"),
            FOREIGN KEY ("CustomersId") REFERENCES "tblCustomers" ("Id"), FOREIGN KEY ("Code") REFERENCES "Labels" ("Code"));
        CREATE TABLE "Follows" ("Id" int NOT NULL PRIMARY KEY, "CustomerId" int NOT NULL, "InvoiceId" int NOT NULL,
            FOREIGN KEY ("CustomerId") REFERENCES "tblCustomers" ("Id"), FOREIGN KEY ("InvoiceId") REFERENCES "B2BInvoices" ("InvoiceID"));
        INSERT INTO "tblCustomers" ("Id") VALUES (7); INSERT INTO "B2BInvoices" VALUES (8, 7); INSERT INTO "Labels" VALUES ('a');
        INSERT INTO "CustomerLabels" VALUES (7, 'a'); INSERT INTO "Follows" VALUES (1, 7, 8);
        """;

    private static readonly string[] Options = ["--strip-prefix", "tbl", "--word", "B2B"];

    private static string[] NamesIn(TestDatabase db) =>
        db.Schema is var schema
            ?
            [
                .. schema
                    .Tables.SelectMany(table => schema.Columns(table).Select(column => $"{table}\t{column}"))
                    .Order(StringComparer.Ordinal),
            ]
            : [];

    [SkippableFact]
    public void Chinook_gets_its_expected_names_with_all_its_rows()
    {
        var data = Environment.GetEnvironmentVariable("KEYCONVENTIONS_CHINOOK");
        Skip.If(string.IsNullOrEmpty(data), "No Chinook database: set KEYCONVENTIONS_CHINOOK to its folder.");
        using var db = new TestDatabase();
        File.WriteAllBytes(db.FilePath, File.ReadAllBytes(Path.Combine(data, "chinook.sqlite")));

        db.RunClient(On(db, "script", "--without", "AuditColumns").Succeeded()).Succeeded();

        Assert.Equal(
            File.ReadLines(Path.Combine(data, "expected-names.tsv")).Skip(1).Order(StringComparer.Ordinal),
            NamesIn(db)
        );
        Assert.Equal(15_607, db.Schema.Tables.Sum(table => db.Query($"SELECT 1 FROM {table}").Count));
        On(db, "check", "--without", "AuditColumns").Succeeded();
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_script_runs_in_the_databases_own_client_forward_and_back(Engine engine)
    {
        using var db = new TestDatabase(engine);
        db.Execute(Shop);
        var names = NamesIn(db);
        var (up, down) = (
            tool.StartOn(db, ["script", .. Options]).Succeeded(),
            On(db, ["script", "--down", .. Options]).Succeeded()
        );
        var check = On(db, ["check", .. Options]);
        Assert.Equal(1, check.Code);
        Assert.Contains("Next: see the new names with preview", check.Output);
        Assert.Matches(@"\nLetters\n  warning names \[.*\]: Letters -> letter, Id -> letter_id, ", check.Output);

        db.RunClient(up).Succeeded();
        Assert.Equal(
            ["7|"],
            db.Query("SELECT customer_id, customer.created FROM customer JOIN b2b_invoice USING (customer_id)")
        );
        Assert.DoesNotContain("Adopt ", On(db, ["check", .. Options]).Succeeded());
        Assert.Equal("", On(db, ["script", .. Options]).Succeeded());
        db.RunClient(down).Succeeded();

        Assert.Equal(names, NamesIn(db));
        Assert.Equal(["7|8"], db.Query("""SELECT "CustomerId", "InvoiceId" FROM "Follows" """));
        Assert.DoesNotContain("__EFMigrations", up);
        Assert.DoesNotContain("IX_", up);
    }

    [SkippableTheory]
    [InlineData(Engine.Sqlite, "Sqlite")]
    [InlineData(Engine.PostgreSql, "Npgsql")]
    [OnMariaDbAndMySql("MySql")]
    public void The_call_that_preview_shows_gives_a_scaffolded_context_the_scripts_names(Engine engine, string use)
    {
        LongRun.Only();
        using TestDatabase db = new(engine),
            fresh = new(engine);
        db.Execute(Shop);
        var provider = db.Plain(_ => { }).Database.ProviderName;
        var version = System.Reflection.Assembly.Load(provider).GetName().Version.ToString(3);
        var app = new ScratchApp(
            feed,
            [.. ScratchApp.Sqlite(), .. engine == Engine.Sqlite ? [] : (string[])[$"{provider}@{version}"]]
        );
        var server = engine.IsMySqlFamily() ? $", ServerVersion.Parse(\"{db.ServerVersion}\")" : "";
        app.Ef("dbcontext", "scaffold", db.ConnectionString, provider, "--context", "Shop", "--no-onconfiguring");
        var preview = On(db, ["preview", "--plural", .. Options]).Succeeded();
        app.Write(
            "Program.cs",
            $"""
            using EFCore.KeyConventions;
            using Microsoft.EntityFrameworkCore;
            var options = new DbContextOptionsBuilder<App.Shop>().Use{use}(@"{fresh.ConnectionString}"{server});
            {preview[preview.IndexOf("options.", StringComparison.Ordinal)..]}
            new App.Shop(options.Options).Database.EnsureCreated();
            """
        );

        app.Run("dotnet", ["run"]);
        db.RunClient(On(db, ["script", "--plural", .. Options]).Succeeded()).Succeeded();

        Assert.Matches(@"(?m)^tblCustomers +customers\n  Id +customer_id$", preview);
        Assert.Equal(NamesIn(fresh), NamesIn(db));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void What_is_in_the_way_is_a_finding_and_stops_the_script(Engine engine)
    {
        using var db = new TestDatabase(engine);
        db.Execute(Shop + "CREATE VIEW label AS SELECT 1 AS one");
        var schema = db.Schema.ToString();

        var findings = JsonNode.Parse(On(db, "check", "--format", "json").Output)["findings"].AsArray();
        var run = db.RunClient(On(db, "script").Succeeded());

        Assert.Contains(findings, finding => (string)finding["rule"] == ConventionRule.DatabaseNameTaken);
        Assert.DoesNotContain(findings, finding => (string)finding["table"] == "label");
        Assert.Contains("Nothing was changed", run.Errors);
        Assert.Equal(schema, db.Schema.ToString());
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void A_script_accepts_what_is_safe_mends_when_asked_and_stops_at_what_needs_review(Engine engine)
    {
        using var db = new TestDatabase(engine);
        string Holder(string name, string query) =>
            engine == Engine.PostgreSql
                ? $"CREATE FUNCTION {name}() RETURNS int LANGUAGE sql AS $${query}$$;"
                : $"CREATE VIEW {name} AS {query};";
        List<string> Ask(string name) =>
            db.Query(engine == Engine.PostgreSql ? $"SELECT {name}()" : $"SELECT * FROM {name}");
        db.Execute(
            Shop + Holder("safe", "SELECT length('Follows') AS n") + Holder("mine", """SELECT "Id" FROM "Follows" """)
        );
        var (up, down) = (On(db, "script", "--mend").Succeeded(), On(db, "script", "--mend", "--down").Succeeded());

        var unmended = On(db, "script");
        var stop = db.RunClient(unmended.Succeeded());
        db.RunClient(up).Succeeded();
        Assert.Equal(["1"], Ask("mine"));
        db.RunClient(down).Succeeded();
        Assert.Equal(["1"], Ask("mine"));

        Assert.Contains("will stop at mine.", unmended.Errors);
        Assert.Contains("add: --accept \"mine\"", stop.Output + stop.Errors);
        Assert.DoesNotContain("safe", stop.Errors);

        db.Execute(
            engine.IsMySqlFamily()
                ? "CREATE PROCEDURE unsure() BEGIN PREPARE s FROM 'DELETE FROM Follows'; EXECUTE s; END"
                : Holder("unsure", """SELECT 1 FROM "Follows" JOIN "Letters" USING ("Id")""")
        );
        Assert.Contains("unsure", db.RunClient(On(db, "script", "--mend").Succeeded()).Errors);
        Assert.Equal(["1"], Ask("mine"));
        Assert.DoesNotContain("will stop", On(db, "script", "--mend", "--accept", "unsure").Errors);
    }

    [Fact]
    public void A_baseline_hides_what_it_lists_and_the_file_is_only_read()
    {
        using var db = new TestDatabase();
        db.Execute(Shop);
        var bytes = File.ReadAllBytes(db.FilePath);

        var known = Path.Combine(tool.Root, "known");
        On(db, "check", "--write-baseline", known).Succeeded();
        Assert.Equal(2, On(db, "check", "--write-baseline", db.FilePath).Code);

        Assert.StartsWith("# Schema report", On(db, "check", "--baseline", known, "--format", "markdown").Succeeded());
        Assert.Equal(bytes, File.ReadAllBytes(db.FilePath));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("preview")]
    public void Brackets_and_escape_codes_in_names_stay_text(string command)
    {
        using var db = new TestDatabase();
        db.Execute("CREATE TABLE \"[red]Posts\u001b[2J\" (Id INTEGER PRIMARY KEY)");

        var output = On(db, command).Output;

        Assert.Contains(@"[red]Posts\u001b[2J", output);
        Assert.DoesNotContain('\u001b', output);
    }

    [Theory]
    [InlineData("check missing.db", "'missing.db' does not exist")]
    [InlineData("check nuget.config", "file is not a database")]
    [InlineData("script empty.db", "has no table")]
    [InlineData("check empty.db --plurl", "'--plurl' is not")]
    [InlineData("check empty.db --only Keys", "Use one of: TableNames")]
    [InlineData("check empty.db --table Posts", "no such table")]
    [InlineData("check empty.db Password=hunter2", "'Password=***' is not")]
    [InlineData("check Host=h;Password=hunter2", "needs --provider")]
    [InlineData("check Host=./no/such;Password=hunter2;Port=x --provider postgresql", "port")]
    [InlineData("check Host=./no/such;Port=x --provider postgres", "port")]
    [InlineData("check Nonsense=1 --provider mssql", "nonsense")]
    [InlineData("check redis://ann:hunter2@h/0", "The URL cannot be read")]
    [InlineData("check postgres://ann:hunter2@h/shop?colour=red", "the key 'colour'")]
    [InlineData("check empty.db --irregular person", "as in person:people")]
    [InlineData("check", "No database was given")]
    public void Bad_input_gets_one_line(string arguments, string cause)
    {
        File.WriteAllText(Path.Combine(tool.Root, "empty.db"), "");

        AssertOneLine(tool.Run(arguments.Split(' ')), cause);
        Assert.False(File.Exists(Path.Combine(tool.Root, "missing.db")));
    }

    [SkippableFact]
    public void A_wrong_password_and_a_server_that_is_not_there_get_one_line()
    {
        using var db = new TestDatabase(Engine.MariaDb);
        var noServer = new NpgsqlConnectionStringBuilder { Host = tool.Root, Password = "hunter2" };

        AssertOneLine(
            tool.Run("check", db.ConnectionString + ";Password=hunter2", "--provider", "mysql"),
            "Access denied"
        );
        AssertOneLine(tool.Run("check", noServer.ToString(), "--provider", "postgresql"), "Failed to connect");
    }

    [Fact]
    public void The_package_has_no_compiler_and_still_has_the_reader_for_SQL_Server()
    {
        var path = Directory.GetFiles(Path.Combine(tool.Root, "feed"), "*.nupkg").Single();
        using var package = System.IO.Compression.ZipFile.OpenRead(path);
        using var context = new Offline("SqlServer").Plain(_ => { });

        Assert.DoesNotContain(package.Entries, entry => entry.Name.Contains("CodeAnalysis", StringComparison.Ordinal));
        Assert.InRange(new FileInfo(path).Length, 1, 30_000_000);
        Assert.Equal("SqlServerDatabaseModelFactory", Tool.Schemas.SqlServerSchemaReader.CreateFactory(context).GetType().Name);
    }

    private static void AssertOneLine(ProgramResult result, string cause)
    {
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains(cause, Assert.Single(result.Errors.TrimEnd().Split('\n')), StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain("hunter2", result.Errors);
    }
}
