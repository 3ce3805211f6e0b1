using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace EFCore.KeyConventions.Tests;

public class IdentityTests
{
    [SkippableTheory]
    [OnEveryEngine(false, true)]
    public async Task Identity_stores_and_finds_users_and_roles(Engine engine, bool overridden)
    {
        using var db = new TestDatabase(engine);
        using var context = db.Create(
            new Accounts(db.Options(style => _ = overridden ? style.OverrideExplicitNames() : style))
        );
        using var users = new UserStore<IdentityUser>(context);
        var user = new IdentityUser("ann") { NormalizedUserName = "ANN" };
        context.Add(new IdentityRole("admin") { NormalizedName = "ADMIN" });

        await users.CreateAsync(user);
        await users.AddToRoleAsync(user, "ADMIN");
        await users.UpdateAsync(user);

        var (userTable, linkTable, roleTable) = overridden
            ? ("asp_net_user", "asp_net_user_role", "asp_net_role")
            : ("AspNetUsers", "AspNetUserRoles", "AspNetRoles");
        Assert.Equal(["admin"], await users.GetRolesAsync(await users.FindByNameAsync("ANN")));
        Assert.Equal(
            ["ann|admin"],
            db.Query(
                $"""SELECT user_name, name FROM "{userTable}" JOIN "{linkTable}" USING (asp_net_user_id) JOIN "{roleTable}" USING (asp_net_role_id)"""
            )
        );
        Assert.Equal(["asp_net_role_id", "asp_net_user_id"], db.Schema.Columns(linkTable));
        Assert.Contains(overridden ? "user_name_index" : "UserNameIndex", db.Schema.ConstraintNames(userTable));
    }

    [SkippableTheory]
    [OnEveryEngine("", "s")]
    public async Task The_recipe_gives_short_names_in_place_and_leaves_nothing_to_mend(Engine engine, string ending)
    {
        using var db = new TestDatabase(engine);
        using var plain = db.MigrateTo(new Accounts(db.UseProvider(new DbContextOptionsBuilder()).Options));
        await new UserStore<IdentityUser>(plain).CreateAsync(new IdentityUser("ann") { NormalizedUserName = "ANN" });
        var number = ending == "" ? TableNumber.Singular : TableNumber.Plural;

        using var styled = db.MigrateTo(
            new Accounts(
                db.Options(style =>
                    style.OverrideExplicitNames().StripPrefix("AspNet").RegenerateConstraintNames().TableNames(number)
                )
            )
        );
        styled.Add(new IdentityRole("admin") { NormalizedName = "ADMIN" });
        styled.SaveChanges();
        using var users = new UserStore<IdentityUser>(styled);
        await users.AddToRoleAsync(await users.FindByNameAsync("ANN"), "ADMIN");
        styled.SaveChanges();

        Assert.Equal(
            ["ann|admin"],
            db.Query(
                $"""SELECT user_name, name FROM "user{ending}" JOIN user_role{ending} USING (user_id) JOIN "role{ending}" USING (role_id)"""
            )
        );
        Assert.All(styled.CheckKeyConventions().Findings, finding =>
            Assert.Contains("KeepReservedWordsPlural", finding.Remedy)
        );
    }

    public class Accounts(DbContextOptions options) : IdentityDbContext(options);
}
