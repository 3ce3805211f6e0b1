using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LegacyShop.Migrations
{
    /// <inheritdoc />
    public partial class Casing : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.RenameColumn(
                name: "DisplayName",
                table: "product",
                newName: "display_name");

            migrationBuilder.RenameColumn(
                name: "TotalCents",
                table: "invoice",
                newName: "total_cents");

            migrationBuilder.RenameColumn(
                name: "CompanyName",
                table: "customer",
                newName: "company_name");

            migrationBuilder.RenameColumn(
                name: "DisplayName",
                table: "category",
                newName: "display_name");

            migrationBuilder.RenameIndex(
                name: "IX_product_category_product_id",
                table: "product_category",
                newName: "ix_product_category_product_id")
                .Annotation("KeyConventions:Index", new[] { "product_id" });

            migrationBuilder.RenameIndex(
                name: "IX_product_category_category_id",
                table: "product_category",
                newName: "ix_product_category_category_id")
                .Annotation("KeyConventions:Index", new[] { "category_id" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_product_id",
                table: "invoice",
                newName: "ix_invoice_product_id")
                .Annotation("KeyConventions:Index", new[] { "product_id" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_customer_id",
                table: "invoice",
                newName: "ix_invoice_customer_id")
                .Annotation("KeyConventions:Index", new[] { "customer_id" });

            migrationBuilder.RenameIndex(
                name: "IX_category_parent_category_id",
                table: "category",
                newName: "ix_category_parent_category_id")
                .Annotation("KeyConventions:Index", new[] { "parent_category_id" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.RenameColumn(
                name: "display_name",
                table: "product",
                newName: "DisplayName");

            migrationBuilder.RenameColumn(
                name: "total_cents",
                table: "invoice",
                newName: "TotalCents");

            migrationBuilder.RenameColumn(
                name: "company_name",
                table: "customer",
                newName: "CompanyName");

            migrationBuilder.RenameColumn(
                name: "display_name",
                table: "category",
                newName: "DisplayName");

            migrationBuilder.RenameIndex(
                name: "ix_product_category_product_id",
                table: "product_category",
                newName: "IX_product_category_product_id")
                .Annotation("KeyConventions:Index", new[] { "product_id" });

            migrationBuilder.RenameIndex(
                name: "ix_product_category_category_id",
                table: "product_category",
                newName: "IX_product_category_category_id")
                .Annotation("KeyConventions:Index", new[] { "category_id" });

            migrationBuilder.RenameIndex(
                name: "ix_invoice_product_id",
                table: "invoice",
                newName: "IX_invoice_product_id")
                .Annotation("KeyConventions:Index", new[] { "product_id" });

            migrationBuilder.RenameIndex(
                name: "ix_invoice_customer_id",
                table: "invoice",
                newName: "IX_invoice_customer_id")
                .Annotation("KeyConventions:Index", new[] { "customer_id" });

            migrationBuilder.RenameIndex(
                name: "ix_category_parent_category_id",
                table: "category",
                newName: "IX_category_parent_category_id")
                .Annotation("KeyConventions:Index", new[] { "parent_category_id" });
        }
    }
}
