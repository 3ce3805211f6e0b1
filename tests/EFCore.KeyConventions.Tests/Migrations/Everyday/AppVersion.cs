using EFCore.KeyConventions.Migrations.Planning;

namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>A drawn model as an app has it, with a style or without the library.</summary>
public sealed class AppVersion
{
    private static readonly int[] Keys = [1, 2, 3, 4];

    private readonly DrawnModel _drawn;
    private readonly Action<ModelBuilder> _configure;
    private readonly Action<StyleBuilder>? _style;
    private readonly TestContext _context;

    public AppVersion(TestDatabase db, DrawnModel drawn, Action<StyleBuilder>? style, AppVersion? former = null)
    {
        (_drawn, _style) = (drawn, style);
        _configure = drawn.Compile(former is null ? null : former.PlaceOf);
        _context = style is null ? db.Plain(_configure) : db.Styled(_configure, style);
    }

    /// <summary>Whether EF accepts it, and no two names differ only in case, which some databases refuse.</summary>
    public bool IsValid =>
        Record.Exception(() => Model) is null
        && AreDistinct(Model.Tables.Select(table => table.Name))
        && Model.Tables.All(table => AreDistinct(table.Columns.Select(column => column.Name)))
        && _drawn.Members.DistinctBy(member => PlaceOf(member.Number)[1]).Count() == _drawn.Members.Count
        && _drawn.Classes.DistinctBy(one => PlaceOf(one.Number)[0]).Count() == _drawn.Classes.Count;

    public string CreateScript => _context.Database.GenerateCreateScript();

    private IRelationalModel Model => _context.DesignModel().GetRelationalModel();

    public Project In(Project app) => _style is null ? app.Plain(_configure) : app.Styled(_configure, _style);

    /// <summary>The classes and members whose values a migration to another version leaves with them.</summary>
    public List<int> KeptOnTheWayTo(AppVersion next)
    {
        var pairs = new TablePairReader(_context.OperationsTo(next._context)).Read(Model, next.Model);
        var kept = _drawn.Numbers.Intersect(next._drawn.Numbers).Where(IsKept).ToList();

        // A reference cannot outlive the rows that it refers to.
        var orphans = _drawn
            .Members.Concat(next._drawn.Members)
            .Where(member => !kept.Contains(member.Owner) || !kept.Contains(member.Target));
        return [.. kept.Except(orphans.Select(member => member.Number))];

        bool IsKept(int number) =>
            pairs.GetValueOrDefault(PlaceOf(number)[0].Table)?.AreSame(PlaceOf(number), next.PlaceOf(number)) == true;
    }

    /// <summary>Replaces all rows. Every value is the key of a row in every table.</summary>
    /// <param name="db">The database.</param>
    /// <param name="kept">Only these relationships get rows, since SQLite drops no table that rows refer to.</param>
    public void Fill(TestDatabase db, List<int> kept)
    {
        var empty = _drawn
            .Members.Where(member => member.Kind is not (Kind.Value or Kind.Owned))
            .Select(member => member.Number)
            .Except(kept);
        var cells =
            from number in _drawn.Numbers.Except(empty)
            from column in PlaceOf(number).Index()
            select (Column: column.Item, Values: Array.ConvertAll(Keys, key => Row(number, key)[column.Index]));
        var inserts =
            from table in cells.DistinctBy(cell => cell.Column).GroupBy(cell => cell.Column.Table.Name)
            let rows = Keys.Select((_, i) => $"({string.Join(", ", table.Select(cell => cell.Values[i]))})")
            select $"""INSERT INTO "{table.Key}" ({List(table.Select(cell => cell.Column))}) VALUES {string.Join(", ", rows)};""";
        var deletes = Model.Tables.Select(table => $"""DELETE FROM "{table.Name}";""");

        // Tables may refer to each other in a circle.
        var withoutForeignKeys = db.Engine switch
        {
            Engine.Sqlite => "PRAGMA foreign_keys = OFF; BEGIN; {0} COMMIT",
            Engine.PostgreSql => "SET LOCAL session_replication_role = replica; {0}",
            _ => "SET foreign_key_checks = 0; {0} SET foreign_key_checks = 1",
        };
        db.Execute(withoutForeignKeys.Replace("{0}", string.Concat(deletes.Concat(inserts))));
    }

    public void AssertHasValuesOf(IEnumerable<int> numbers, TestDatabase db) =>
        Assert.Equal(
            numbers.Select(number =>
                Describe(number, Keys.Select(key => string.Join('|', Row(number, key).Take(PlaceOf(number).Length))))
            ),
            db.OnOneConnection(() => numbers.Select(number => Describe(number, Read(db, PlaceOf(number)))).ToList())
        );

    private IColumn[] PlaceOf(int number) => _drawn.PlaceOf(number, Model.Model);

    // Each member has a pattern of its own, so that any mix-up shows.
    private static int[] Row(int number, int key) => [key, 1 + ((number * 37) >> (2 * (key - 1)) & 3)];

    private static List<string> Read(TestDatabase db, IColumn[] place) =>
        db.Query($"""SELECT {List(place)} FROM "{place[0].Table.Name}" ORDER BY 1""");

    private static string Describe(int number, IEnumerable<string> rows) => $"#{number}: {string.Join(' ', rows)}";

    private static string List(IEnumerable<IColumn> columns) =>
        string.Join(", ", columns.Select(column => $"\"{column.Name}\""));

    private static bool AreDistinct(IEnumerable<string> names) =>
        names.CountBy(name => name, StringComparer.OrdinalIgnoreCase).All(name => name.Value == 1);
}
