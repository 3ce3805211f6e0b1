namespace EFCore.KeyConventions.Tests.Everyday;

/// <summary>Edits a model as a developer does between two migrations.</summary>
/// <remarks>
/// Names come from small pools, so that the style's names often collide. A table or column may take another's name. A
/// class or member never does: the same two models would then stand for two edits with opposite results.
/// </remarks>
public sealed class RandomEditor(Random random, DrawnModel start)
{
    private static readonly string[] ClassNames =
        "Team Teams Player Field NewField Farm Node NodeItem Item Person People Status".Split(' ');

    private static readonly string[] Numbers =
        "Rank Score FirstPlace First_Place Amount Width ItemNumber Code Level Age Height Depth".Split(' ');

    private static readonly string[] References =
        "Team Player Field Farm Node Item Owner Parent ParentNode Author Editor Home".Split(' ');

    private static readonly string[] Collections =
        "Members Captains Fans Teams Players Items Nodes Friends Rivals Guests Hosts Leaders Backers Scouts".Split(' ');

    private static readonly string[] Parts = "Front Back Top Bottom Inside Outside".Split(' ');

    private readonly DrawnModel _start = start;
    private int _lastNumber = start.Numbers.DefaultIfEmpty().Max();
    private DrawnModel _model = start;

    public static DrawnModel Draw(Random random)
    {
        var editor = new RandomEditor(random, new DrawnModel([], []));
        Repeat(random.Next(2, 5), editor.AddClass);
        Repeat(random.Next(4, 9), editor.AddMember);
        return editor._model;
    }

    public DrawnModel Edit()
    {
        Action[] edits =
        [
            AddClass,
            () => DeleteClass(Any(_model.Classes).Number),
            RenameClass,
            () => Change(Any(_model.Classes), one => one with { Namespace = "Moved" }),
            AddMember,
            AddMember,
            () => WithAnyMember(member => Delete(member.Number)),
            () => WithAnyMember(RenameMember),
            () => WithAnyMember(RenameMember),
            () => WithAnyMember(MoveMember),
            () => WithAnyMember(member => Store(member.Number, NewStoreName())),
            () => Store(Any(_model.Classes).Number, NewStoreName()),
            () => _model = _model with { Members = [.. _model.Members.OrderBy(_ => random.Next())] },
            TakeTableName,
            TakeColumnName,
        ];
        Repeat(random.Next(1, 5), () => Any(edits)());
        return _model;
    }

    private void AddClass()
    {
        var added = new DrawnClass(++_lastNumber, "App", NewClassName(), NewStoreName());
        _model = _model with { Classes = _model.Classes.Add(added) };
    }

    private void DeleteClass(int number)
    {
        if (_model.Classes.Count > 1)
        {
            _model = new DrawnModel(
                _model.Classes.RemoveAll(one => one.Number == number),
                _model.Members.RemoveAll(member => member.Owner == number || member.Target == number)
            );
        }
    }

    private void RenameClass() =>
        Change(
            Any(_model.Classes),
            one => one with { Name = NewClassName(), Table = one.Table ?? PinOrNot(one.Number) }
        );

    private void AddMember()
    {
        var kind = Any([Kind.Value, Kind.Value, Kind.Reference, Kind.Reference, .. Enum.GetValues<Kind>()]);
        var owner = Any(_model.Classes).Number;
        var target = kind is Kind.Value or Kind.Owned ? owner : Any(_model.Classes).Number;

        // EF numbers the relationships between one pair of classes, so those should be common.
        var numbered = _model.Members.FindAll(member => member.Kind is Kind.ManyToMany or Kind.Collection);
        if (numbered.Count > 0 && random.Next(3) == 0)
        {
            (_, kind, owner, _, target) = Any(numbered);
        }

        var added = new Member(++_lastNumber, kind, owner, NewMemberName(kind, owner), target)
        {
            Stored = NewStoreName(),
            IsIndexed = random.Next(3) == 0,
        };
        _model = _model with { Members = _model.Members.Insert(random.Next(_model.Members.Count + 1), added) };
        if (kind is Kind.Reference or Kind.ManyToMany && random.Next(2) == 0)
        {
            Change(added, member => member with { Inverse = NewMemberName(Kind.Collection, target) });
        }
    }

    private void RenameMember(Member old)
    {
        if (old.Inverse is not null && random.Next(3) == 0)
        {
            Change(old, member => member with { Inverse = NewMemberName(Kind.Collection, old.Target) });
            return;
        }

        var stored = old.Stored ?? (old.Kind == Kind.Owned ? null : PinOrNot(old.Number));
        Change(old, member => member with { Name = NewMemberName(old.Kind, old.Owner), Stored = stored });
    }

    private void MoveMember(Member old)
    {
        var owner = Any(_model.Classes).Number;
        var name = NamesIn(owner).Contains(old.Name) ? NewMemberName(old.Kind, owner) : old.Name;
        var target = old.Kind is Kind.Value or Kind.Owned ? owner : old.Target;
        // With another principal and another column, nothing is left of a one-to-many relationship.
        var number = old is { Kind: Kind.Collection, Stored: null } && owner != old.Owner ? ++_lastNumber : old.Number;
        Change(old, member => member with { Number = number, Owner = owner, Name = name, Target = target });
    }

    private void TakeTableName()
    {
        var joins = _start.Members.Where(member => member.Kind == Kind.ManyToMany).Select(member => member.Number);
        TakeName([.. _start.Classes.Select(one => one.Number), .. joins]);
    }

    private void TakeColumnName()
    {
        var owner = Any(_start.Classes).Number;
        var columns = _start.Members.Where(member =>
            member.Kind is Kind.Value or Kind.Reference && member.Owner == owner
        );
        TakeName([.. columns.Select(member => member.Number)]);
    }

    // Whoever had the name swaps, gets a new one, or is deleted.
    private void TakeName(int[] candidates)
    {
        if (candidates.Intersect(_model.Numbers).OrderBy(_ => random.Next()).ToList() is not [var taker, var giver, ..])
        {
            return;
        }

        Store(taker, new StoreName(FormerOf: giver));
        Any<Action>(
            [
                () => Store(giver, new StoreName(FormerOf: taker)),
                () => Store(giver, new StoreName($"given{++_lastNumber}")),
                () => Delete(giver),
            ]
        )();
    }

    private void Delete(int number)
    {
        DeleteClass(number);
        _model = _model with { Members = _model.Members.RemoveAll(member => member.Number == number) };
    }

    private void Store(int number, StoreName? name) =>
        _model = new DrawnModel(
            _model.Classes.ConvertAll(one => one.Number == number ? one with { Table = name } : one),
            _model.Members.ConvertAll(member => member.Number == number ? member with { Stored = name } : member)
        );

    private StoreName? NewStoreName() =>
        random.Next(3) > 0 ? null : new StoreName($"{Any(["own", "OwnName"])}{++_lastNumber}");

    private StoreName? PinOrNot(int number) =>
        _start.Numbers.Contains(number) && random.Next(3) > 0 ? new StoreName(FormerOf: number) : null;

    private string NewClassName() => NewName(ClassNames, _start.Classes.Concat(_model.Classes).Select(one => one.Name));

    private string NewMemberName(Kind kind, int owner) =>
        NewName(
            kind switch
            {
                Kind.Value => Numbers,
                Kind.Reference => References,
                Kind.Owned => Parts,
                _ => Collections,
            },
            NamesIn(owner)
        );

    private string NewName(string[] pool, IEnumerable<string> taken) =>
        pool.Except(taken).ToList() is [_, ..] free ? Any(free) : $"Extra{++_lastNumber}";

    private IEnumerable<string> NamesIn(int owner) =>
        _start
            .Members.Concat(_model.Members)
            .SelectMany(member => new[] { (member.Owner, member.Name), (member.Target, member.Inverse) })
            .Where(name => name.Item1 == owner)
            .Select(name => name.Item2);

    private void WithAnyMember(Action<Member> edit)
    {
        if (_model.Members.Count > 0)
        {
            edit(Any(_model.Members));
        }
    }

    private void Change(DrawnClass old, Func<DrawnClass, DrawnClass> edit) =>
        _model = _model with { Classes = _model.Classes.Replace(old, edit(old)) };

    private void Change(Member old, Func<Member, Member> edit) =>
        _model = _model with { Members = _model.Members.Replace(old, edit(old)) };

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private static void Repeat(int times, Action action) => Enumerable.Range(0, times).ToList().ForEach(_ => action());
}
