using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.Logging;

namespace EFCore.KeyConventions.Diagnostics;

/// <summary>A warning of ours, as <c>LogTo</c> and diagnostic listeners get it.</summary>
internal sealed class WarningData(EventDefinitionBase definition, Explanation explanation)
    : EventData(definition, (_, _) => explanation.ToString())
{
    public string Cause => explanation.Cause;
}

internal static class Warnings
{
    /// <summary>
    /// Logs as EF logs its own warnings, so that <c>ConfigureWarnings</c>, <c>LogTo</c> and diagnostic listeners all
    /// apply.
    /// </summary>
    public static void Warn<TCategory>(this IDiagnosticsLogger<TCategory> logger, EventId id, Explanation explanation)
        where TCategory : LoggerCategory<TCategory>, new()
    {
        var code = $"{nameof(KeyConventionsEventId)}.{id.Name?.Split('.')[^1]}";
        var definition = new EventDefinition<string>(logger.Options, id, LogLevel.Warning, code, level =>
            LoggerMessage.Define<string>(level, id, "{Message}")
        );
        if (logger.ShouldLog(definition))
        {
            definition.Log(logger, explanation.ToString());
        }

        if (logger.NeedsEventData(definition, out var toDiagnosticSource, out var toSimpleLog))
        {
            logger.DispatchEventData(
                definition,
                new WarningData(definition, explanation),
                toDiagnosticSource,
                toSimpleLog
            );
        }
    }
}
