namespace EFCore.KeyConventions.Configuration;

/// <summary>The options that name a class or a property, for the command-line tool's models, which have neither.</summary>
internal static class ToolAnnotations
{
    /// <summary>On an entity: the conventions that leave it alone.</summary>
    public const string Exempt = "KeyConventions:Exempt";

    /// <summary>On a property.</summary>
    public const string KeepName = "KeyConventions:KeepName";
}
