using System.Reflection;
using System.Security.Claims;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;

namespace EFCore.KeyConventions.Tests;

/// <summary>Runs the code of the two recipes that docs/auditing.md starts with.</summary>
public class RecipeTests
{
    private static readonly string[] Blocks =
    [
        .. File.ReadAllText(Repository.PathTo("docs/auditing.md"))
            .Split("```csharp")
            .Skip(1)
            .Select(text => text.Split("```")[0]),
    ];

    [SkippableFact]
    public void A_new_app_stamps_the_user_of_the_request()
    {
        using var db = new TestDatabase(Engine.PostgreSql);
        var builder = WebApplication.CreateEmptyBuilder(new());
        var recipe = Run(Blocks[0], ("builder", builder), ("connection", db.ConnectionString));
        using var services = builder.Services.BuildServiceProvider();
        using var request = services.CreateScope();
        services.GetRequiredService<IHttpContextAccessor>().HttpContext = new DefaultHttpContext
        {
            User = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "ann")])),
        };
        var context = db.Create((DbContext)request.ServiceProvider.GetRequiredService(recipe.GetType("BlogContext")));

        context.Add(Activator.CreateInstance(recipe.GetType("Post")));
        context.SaveChanges();

        Assert.Equal(["ann|ann|True"], db.Query("SELECT created_by, updated_by, created = updated FROM post"));
    }

    [SkippableTheory]
    [OnEveryEngine]
    public void An_app_with_its_own_columns_gets_no_new_one_and_needs_no_stamping_of_its_own(Engine engine)
    {
        using var db = new TestDatabase(engine);
        var (options, ann, bo) = (db.PlainOptions(), Guid.NewGuid(), Guid.NewGuid());
        var recipe = Run(
            Blocks[2] + Blocks[1] + "public class Invoice : Entity;",
            ("options", options),
            ("currentUserId", bo)
        );
        var invoice = recipe.GetType("Invoice");
        var longAgo = new DateTime(2001, 2, 3, 0, 0, 0, DateTimeKind.Utc);
        using var before = db.MigrateTo(db.Plain(model => model.Entity(invoice)));
        before
            .Add(Activator.CreateInstance(invoice))
            .CurrentValues.SetValues(new { CreatedAt = longAgo, CreatedBy = (Guid?)ann });
        before.SaveChanges();
        using var after = new TestContext(options.Options, model => model.Entity(invoice));

        db.MigrateTo(after);
        var old = after.Entry(after.Find(invoice, before.ChangeTracker.Entries().Single().Property("Id").CurrentValue));
        old.State = EntityState.Modified;
        var added = after.Add(Activator.CreateInstance(invoice));
        after.SaveChanges();
        old.Reload();
        added.Reload();

        Assert.Equal(["created_at", "created_by", "invoice_id", "updated_at"], db.Schema.Columns("invoice"));
        var now = added.Audit().Created.Value;
        Assert.InRange(now, DateTime.UtcNow.AddMinutes(-10), DateTime.UtcNow);
        Assert.Equal(new AuditValues(longAgo, $"{ann}", now, null), old.Audit());
        Assert.Equal(new AuditValues(now, $"{bo}", now, null), added.Audit());
        Assert.Empty(db.Warnings);
    }

    private static Assembly Run(string code, params (string Name, object Value)[] given)
    {
        var program = Compiler.Compile(OutputKind.ConsoleApplication, DocumentationTests.Surroundings, code);
        Array.ForEach(given, field => program.GetType("Given").GetField(field.Name).SetValue(null, field.Value));
        program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
        return program;
    }
}
