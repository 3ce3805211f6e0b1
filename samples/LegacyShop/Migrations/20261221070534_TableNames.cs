using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LegacyShop.Migrations
{
    /// <inheritdoc />
    public partial class TableNames : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.RenameTable(
                name: "Products",
                newName: "product");

            migrationBuilder.RenameTable(
                name: "ProductCategory",
                newName: "product_category");

            migrationBuilder.RenameTable(
                name: "Invoices",
                newName: "invoice");

            migrationBuilder.RenameTable(
                name: "Customers",
                newName: "customer");

            migrationBuilder.RenameTable(
                name: "Categories",
                newName: "category");

            migrationBuilder.RenameIndex(
                name: "IX_ProductCategory_ProductId",
                table: "product_category",
                newName: "IX_product_category_ProductId")
                .Annotation("KeyConventions:Index", new[] { "ProductId" });

            migrationBuilder.RenameIndex(
                name: "IX_ProductCategory_CategoryId",
                table: "product_category",
                newName: "IX_product_category_CategoryId")
                .Annotation("KeyConventions:Index", new[] { "CategoryId" });

            migrationBuilder.RenameIndex(
                name: "IX_Invoices_ProductId",
                table: "invoice",
                newName: "IX_invoice_ProductId")
                .Annotation("KeyConventions:Index", new[] { "ProductId" });

            migrationBuilder.RenameIndex(
                name: "IX_Invoices_CustomerId",
                table: "invoice",
                newName: "IX_invoice_CustomerId")
                .Annotation("KeyConventions:Index", new[] { "CustomerId" });

            migrationBuilder.RenameIndex(
                name: "IX_Categories_CategoryId",
                table: "category",
                newName: "IX_category_CategoryId")
                .Annotation("KeyConventions:Index", new[] { "CategoryId" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.RenameTable(
                name: "product_category",
                newName: "ProductCategory");

            migrationBuilder.RenameTable(
                name: "product",
                newName: "Products");

            migrationBuilder.RenameTable(
                name: "invoice",
                newName: "Invoices");

            migrationBuilder.RenameTable(
                name: "customer",
                newName: "Customers");

            migrationBuilder.RenameTable(
                name: "category",
                newName: "Categories");

            migrationBuilder.RenameIndex(
                name: "IX_product_category_ProductId",
                table: "ProductCategory",
                newName: "IX_ProductCategory_ProductId")
                .Annotation("KeyConventions:Index", new[] { "ProductId" });

            migrationBuilder.RenameIndex(
                name: "IX_product_category_CategoryId",
                table: "ProductCategory",
                newName: "IX_ProductCategory_CategoryId")
                .Annotation("KeyConventions:Index", new[] { "CategoryId" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_ProductId",
                table: "Invoices",
                newName: "IX_Invoices_ProductId")
                .Annotation("KeyConventions:Index", new[] { "ProductId" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_CustomerId",
                table: "Invoices",
                newName: "IX_Invoices_CustomerId")
                .Annotation("KeyConventions:Index", new[] { "CustomerId" });

            migrationBuilder.RenameIndex(
                name: "IX_category_CategoryId",
                table: "Categories",
                newName: "IX_Categories_CategoryId")
                .Annotation("KeyConventions:Index", new[] { "CategoryId" });
        }
    }
}
