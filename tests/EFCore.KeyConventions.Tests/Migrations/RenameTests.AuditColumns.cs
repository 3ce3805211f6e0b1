using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace EFCore.KeyConventions.Tests;

public partial class RenameTests
{
    [SkippableTheory]
    [OnEveryProvider]
    public void Audit_columns_come_and_go_without_a_write_to_seed_rows_or_any_other(Engine engine)
    {
        using var db = new TestDatabase(engine);
        using var before = db.MigrateTo(new Kitchen(db.Options(style => style.Without(Convention.AuditColumns))))
            .Fill();
        using var after = new Kitchen(db.Options());
        var values = db.Values(before);

        Assert.All(before.OperationsTo(after).Skip(1), operation => Assert.IsType<AddColumnOperation>(operation));
        Assert.Equal(values, db.Values(db.MigrateTo(after)));
        Assert.Equal(["FR|||"], db.Query("SELECT code, created, updated, updated_by FROM cuisine"));
        Assert.False(Project.HasChangesBetween(after, after));
        Assert.EndsWith("COMMIT;", Assert.Single(db.Project.DownScript().Split("TRANSACTION;").Skip(1)).TrimEnd());
        Assert.Equal(values, db.Values(db.MigrateTo(before)));
    }

    [Fact]
    public void A_seed_rows_real_change_is_made_without_the_new_audit_columns()
    {
        static Action<ModelBuilder> Model(int stock) => model => model.Bag("t", "stock").HasData(new { Id = 1, stock });
        using var db = new TestDatabase();
        using var before = db.MigrateTo(db.Plain(Model(stock: 1)));
        using var after = db.MigrateTo(db.With(Convention.AuditColumns, Model(stock: 2)));

        Assert.Equal(["stock"], before.OperationsTo(after).OfType<UpdateDataOperation>().Single().Columns);
        Assert.Equal(["2"], db.Query("SELECT stock FROM t"));
    }

    [Fact]
    public void Audit_columns_can_be_dropped_from_a_SQLite_table_that_was_created_with_them()
    {
        using var db = new TestDatabase();
        using var audited = db.MigrateTo(new Kitchen(db.Options())).Fill();
        var values = db.Values(audited);

        using var bare = db.MigrateTo(new Kitchen(db.Options(style => style.Without(Convention.AuditColumns))));

        Assert.Equal(values, db.Values(bare));
        Assert.Equal(["code", "name"], db.Schema.Columns("cuisine"));
    }
}
