using System.Data.Common;
using EFCore.KeyConventions.Analysis;
using EFCore.KeyConventions.Databases;
using EFCore.KeyConventions.Migrations.Inspecting;

namespace EFCore.KeyConventions.Migrations.Dialects.MySql;

/// <summary>Reads the whole statement that created an object, and writes the one that replaces it.</summary>
/// <remarks>The catalog's own copy of a body has lost its escapes, and has no definer or parameters.</remarks>
/// <param name="dialect">The server's dialect.</param>
/// <param name="session">The connection.</param>
/// <param name="database">The database that is migrated.</param>
internal sealed class MySqlDefinitions(MySqlFamilyDialect dialect, Session session, string database)
{
    private readonly Provider _provider = dialect.Provider;

    private bool IsMariaDb => session.ServerVersion.Contains("MariaDB", StringComparison.OrdinalIgnoreCase);

    public async Task<Dependent> ReadAsync(Dependent dependent)
    {
        var listed = dependent.Definition;
        var isElsewhere = listed.Schema != database;
        var name = (isElsewhere ? _provider.Quote(listed.Schema!) + "." : "") + _provider.Quote(listed.Name);
        var row = (await session.ReadAsync($"SHOW CREATE {listed.Kind} {name}").ConfigureAwait(false))[0];
        var (text, mode, collation) = listed.Kind switch
        {
            "view" => (row[1], null, row[3]),
            "event" => (row[3], row[1], row[5]),
            _ => (row[2], row[1] ?? "", row[4]),
        };

        // A view is shown in the session's own mode, with the tables of this database left unqualified.
        var subject = listed with
        {
            // A trigger that was created among other statements is stored with its semicolon.
            Text = (text ?? listed.Text).TrimEnd().TrimEnd(';'),
            Mode = mode ?? (await session.ReadAsync("SELECT @@sql_mode").ConfigureAwait(false))[0][0],
            SearchPath = listed.Kind == "view" ? [database] : listed.SearchPath,
        };
        if (listed.Kind == "view" && await IsBrokenAsync(name).ConfigureAwait(false))
        {
            return dependent with
            {
                Definition = subject,
                Doubt = "it is broken already, so the server would refuse its mend",
            };
        }

        var order = listed.Kind == "trigger" ? await OrderOfAsync(listed).ConfigureAwait(false) : "";
        var grants =
            IsMariaDb || listed.Kind is not ("function" or "procedure")
                ? []
                : await GrantsOnAsync(listed, name).ConfigureAwait(false);
        return new Dependent(subject, (sql, _) =>
            [.. Replace(subject, name, WithHeading(subject, sql, order), collation), .. grants ?? []]
        )
        {
            Place = dependent.Place,
            Doubt = grants is null
                ? "it must be dropped first, and this user cannot read the grants that it loses"
                : null,
        };
    }

    private async Task<bool> IsBrokenAsync(string view)
    {
        try
        {
            await session.ReadAsync($"SELECT 1 FROM {view} LIMIT 0").ConfigureAwait(false);
            return false;
        }
        catch (DbException error)
        {
            return error.Message.Contains("references invalid table", StringComparison.Ordinal);
        }
    }

    // MariaDB's OR REPLACE keeps a routine's grants. MySQL has it only for views.
    private List<MendStatement> Replace(SqlObject subject, string name, string sql, string? collation)
    {
        var canReplace = IsMariaDb || subject.Kind == "view";
        var create = new MendStatement(canReplace ? "CREATE OR REPLACE" + sql["CREATE".Length..] : sql)
        {
            Mode = subject.Mode,
            Collation = collation,
        };
        return canReplace ? [create] : [new($"DROP {subject.Kind.ToUpperInvariant()} IF EXISTS {name};"), create];
    }

    /// <summary>Adds what the server leaves out of the text: the object's database, and a trigger's place in line.</summary>
    private string WithHeading(SqlObject subject, string sql, string order)
    {
        var tokens = dialect.Grammar.LexerFor(subject.Mode).Read(sql);
        var name = tokens.FindIndex(token => token.Is(subject.Kind)) + 1;
        name += tokens[name].Is("if") ? 3 : 0;
        var names = new List<int> { name };
        if (subject.Kind == "trigger")
        {
            var on = tokens.FindIndex(name, token => token.Is("on"));
            sql = sql.Insert(tokens[tokens.FindIndex(on, token => token.Is("each")) + 1].End, order);
            names.Insert(0, on + 1);
        }

        foreach (var i in names.Where(i => subject.Schema != database && !tokens[i + 1].Is(".")))
        {
            sql = sql.Insert(tokens[i].Start, _provider.Quote(subject.Schema!) + ".");
        }

        return sql;
    }

    private async Task<string> OrderOfAsync(SqlObject trigger)
    {
        var query = dialect.Files.Fill(
            "TriggersInLine",
            ("schema", _provider.Literal(trigger.Schema!)),
            ("table", _provider.Literal(trigger.FiredBy[0].Name)),
            ("trigger", _provider.Literal(trigger.Name))
        );
        var line = (await session.ReadAsync(query).ConfigureAwait(false)).ConvertAll(row => row[0]!);
        return line.IndexOf(trigger.Name) switch
        {
            _ when line.Count < 2 => "",
            0 => $" PRECEDES {_provider.Quote(line[1])}",
            var place => $" FOLLOWS {_provider.Quote(line[place - 1])}",
        };
    }

    /// <returns>Null if this user may not read them.</returns>
    private async Task<List<MendStatement>?> GrantsOnAsync(SqlObject routine, string name)
    {
        try
        {
            var query = dialect.Files.Fill(
                "RoutineGrants",
                ("schema", _provider.Literal(routine.Schema!)),
                ("routine", _provider.Literal(routine.Name)),
                ("kind", _provider.Literal(routine.Kind.ToUpperInvariant()))
            );
            var rows = await session.ReadAsync(query).ConfigureAwait(false);
            return rows.ConvertAll(row => new MendStatement(
                $"GRANT {row[0]} ON {routine.Kind.ToUpperInvariant()} {name} TO {row[1]};"
            ));
        }
        catch (DbException)
        {
            return null;
        }
    }
}
