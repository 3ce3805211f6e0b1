using System.CommandLine;

namespace EFCore.KeyConventions.Tool;

/// <summary>The arguments that say which database to read, and which of its tables.</summary>
internal sealed class SourceOptions
{
    public const string Variable = "KEYCONVENTIONS_CONNECTION";

    private readonly Argument<string?> _connection = new("database")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = $"A SQLite file, a URL or a connection string. By default, ${Variable}.",
    };
    private readonly Option<string?> _provider = new("--provider")
    {
        Description = "For a connection string: sqlite, postgresql, mysql or sqlserver.",
        HelpName = "name",
    };
    private readonly Option<string[]> _schemas = new("--schema") { Description = "Only this schema. Can be repeated." };
    private readonly Option<string[]> _tables = new("--table") { Description = "Only this table. Can be repeated." };

    public SourceOptions(Command command)
    {
        _connection.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] option }])
            {
                result.AddError($"'{option}' is not an option.");
            }
        });
        command.Add(_connection);
        Array.ForEach<Option>([_provider, _schemas, _tables], command.Add);
    }

    public Source Read(ParseResult parsed)
    {
        var connection = parsed.GetValue(_connection) ?? Environment.GetEnvironmentVariable(Variable);
        if (string.IsNullOrWhiteSpace(connection))
        {
            throw new ArgumentException(
                $"No database was given. Pass a file or a connection string, or set {Variable}."
            );
        }

        return Source.For(parsed.GetValue(_provider), connection);
    }

    public Schemas.SchemaFilter Filter(ParseResult parsed) =>
        new(parsed.GetValue(_tables) ?? [], parsed.GetValue(_schemas) ?? []);
}
