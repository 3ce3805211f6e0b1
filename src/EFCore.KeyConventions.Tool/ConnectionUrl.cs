using System.Data.Common;
using System.Text.RegularExpressions;

namespace EFCore.KeyConventions.Tool;

/// <summary>Turns a URL such as <c>postgres://ann:secret@host:5432/shop?sslmode=require</c> into a connection string.</summary>
internal static partial class ConnectionUrl
{
    private static readonly Dictionary<string, string?> PostgreSqlKeys = new(StringComparer.OrdinalIgnoreCase)
    {
        ["host"] = "Host",
        ["port"] = "Port",
        ["user"] = "Username",
        ["password"] = "Password",
        ["dbname"] = "Database",
        ["sslmode"] = "SSL Mode",
        ["ssl"] = "SSL Mode",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslrootcert"] = "Root Certificate",
        ["channel_binding"] = "Channel Binding",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["options"] = "Options",
        ["schema"] = "Search Path",
        ["currentSchema"] = "Search Path",
        ["search_path"] = "Search Path",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    private static readonly Dictionary<string, string?> MySqlKeys = new(StringComparer.OrdinalIgnoreCase)
    {
        ["host"] = "Server",
        ["socket"] = "Server",
        ["port"] = "Port",
        ["user"] = "User ID",
        ["password"] = "Password",
        ["dbname"] = "Database",
        ["ssl-mode"] = "SSL Mode",
        ["sslmode"] = "SSL Mode",
        ["ssl"] = "SSL Mode",
        ["useSSL"] = "SSL Mode",
        ["ssl-ca"] = "SSL CA",
        ["ssl-cert"] = "SSL Cert",
        ["ssl-key"] = "SSL Key",
        ["connect_timeout"] = "Connection Timeout",
        ["connect-timeout"] = "Connection Timeout",
        ["allowPublicKeyRetrieval"] = "Allow Public Key Retrieval",
    };

    // These say how an app pools its connections or reads its values, which does not concern the tool.
    private static readonly string[] Ignored =
    [
        "charset",
        "client_encoding",
        "connection_limit",
        "pool_timeout",
        "pgbouncer",
        "parseTime",
        "serverTimezone",
        "timezone",
    ];

    /// <returns>The provider's name and its connection string, or null if the text is no URL.</returns>
    public static (string Provider, string Connection)? Read(string text)
    {
        if (!Scheme().IsMatch(text))
        {
            return null;
        }

        var url = Url().Match(text);
        var (provider, keys) = url.Groups["scheme"].Value.ToLowerInvariant() switch
        {
            "postgres" or "postgresql" => ("postgresql", PostgreSqlKeys),
            "mysql" or "mariadb" => ("mysql", MySqlKeys),
            _ => throw new ArgumentException(
                "The URL cannot be read. Write it as postgres://user:password@host:port/database, or with mysql:// or mariadb://."
            ),
        };

        var settings = new DbConnectionStringBuilder { [keys["host"]!] = "localhost" };
        foreach (
            var part in ((string[])["host", "port", "user", "password", "dbname"]).Where(part =>
                url.Groups[part].Length > 0
            )
        )
        {
            settings[keys[part]!] = Uri.UnescapeDataString(url.Groups[part].Value)
                .Trim(part == "host" ? ['[', ']'] : ['\0']);
        }

        foreach (
            var pair in url.Groups["query"]
                .Value.Split('&', StringSplitOptions.RemoveEmptyEntries)
                .Select(pair => pair.Split('=', 2))
        )
        {
            if (!Ignored.Contains(pair[0], StringComparer.OrdinalIgnoreCase))
            {
                var key =
                    keys.GetValueOrDefault(pair[0])
                    ?? throw new ArgumentException(
                        $"The URL has the key '{pair[0]}'. Use one of: {string.Join(", ", keys.Keys)}."
                    );
                var value = Uri.UnescapeDataString(pair[^1]);
                settings[key] = key == "SSL Mode" ? SslMode(value, provider) : value;
            }
        }

        return (provider, settings.ConnectionString);
    }

    private static string SslMode(string value, string provider) =>
        (string.Concat(value.ToLowerInvariant().Where(char.IsLetterOrDigit)), provider) switch
        {
            ("true" or "1" or "require" or "required", var name) => name == "mysql" ? "Required" : "Require",
            ("false" or "0" or "disable" or "disabled", var name) => name == "mysql" ? "None" : "Disable",
            ("verifyidentity", _) => "VerifyFull",
            (var mode, _) => mode,
        };

    [GeneratedRegex(@"^[\w+]+://")]
    private static partial Regex Scheme();

    [GeneratedRegex(
        @"^(?<scheme>\w+)://(?:(?<user>[^:/?]*?)(?::(?<password>.*))?@)?(?<host>\[[^\]]*\]|[^:/?@]*)(?::(?<port>\d+))?(?:/(?<dbname>[^?@]*))?(?:\?(?<query>.*))?$"
    )]
    private static partial Regex Url();
}
