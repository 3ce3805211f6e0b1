using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace EFCore.KeyConventions.Hosting;

/// <summary>Tells a model that was built from the app's classes from one that was read from a snapshot.</summary>
internal sealed class BuiltModelMarker : IModelFinalizedConvention
{
    private const string Annotation = "KeyConventions:IsBuilt";

    public static bool IsOn(IModel model) => model.FindRuntimeAnnotation(Annotation) is not null;

    public IModel ProcessModelFinalized(IModel model)
    {
        model.SetRuntimeAnnotation(Annotation, true);
        return model;
    }
}
