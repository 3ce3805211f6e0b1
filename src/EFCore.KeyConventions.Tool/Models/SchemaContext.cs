using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;

namespace EFCore.KeyConventions.Tool.Models;

/// <summary>A context whose model is a database's schema. It never reads or writes a row.</summary>
internal sealed class SchemaContext(DbContextOptions options, SchemaModel schema, IModel? styled) : DbContext(options)
{
    public IModel DesignModel => this.GetService<IDesignTimeModel>().Model;

    // The database has the keys and indexes that it has, so EF is to discover and add none.
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Conventions.Remove<ForeignKeyIndexConvention>();
        configurationBuilder.Conventions.Remove<KeyDiscoveryConvention>();
        configurationBuilder.Conventions.Remove<ForeignKeyPropertyDiscoveryConvention>();
        configurationBuilder.Conventions.Remove<SqlServerIndexConvention>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        schema.Build(modelBuilder.Model, this, styled);
}

/// <summary>EF's validation is about saving objects. A schema is valid because the database has it.</summary>
internal sealed class NoValidation : IModelValidator
{
    public void Validate(IModel model, IDiagnosticsLogger<DbLoggerCategory.Model.Validation> logger) { }
}
