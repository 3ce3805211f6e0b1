using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LegacyShop.Migrations
{
    /// <inheritdoc />
    public partial class KeyNames : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.RenameColumn(
                name: "ProductId",
                table: "product_category",
                newName: "product_id");

            migrationBuilder.RenameColumn(
                name: "CategoryId",
                table: "product_category",
                newName: "category_id");

            migrationBuilder.RenameColumn(
                name: "Id",
                table: "product_category",
                newName: "product_category_id");

            migrationBuilder.RenameColumn(
                name: "Id",
                table: "product",
                newName: "product_id");

            migrationBuilder.RenameColumn(
                name: "ProductId",
                table: "invoice",
                newName: "product_id");

            migrationBuilder.RenameColumn(
                name: "CustomerId",
                table: "invoice",
                newName: "customer_id");

            migrationBuilder.RenameColumn(
                name: "Id",
                table: "invoice",
                newName: "invoice_id");

            migrationBuilder.RenameColumn(
                name: "Id",
                table: "customer",
                newName: "customer_id");

            migrationBuilder.RenameColumn(
                name: "CategoryId",
                table: "category",
                newName: "parent_category_id");

            migrationBuilder.RenameColumn(
                name: "Id",
                table: "category",
                newName: "category_id");

            migrationBuilder.RenameIndex(
                name: "IX_product_category_ProductId",
                table: "product_category",
                newName: "IX_product_category_product_id")
                .Annotation("KeyConventions:Index", new[] { "product_id" });

            migrationBuilder.RenameIndex(
                name: "IX_product_category_CategoryId",
                table: "product_category",
                newName: "IX_product_category_category_id")
                .Annotation("KeyConventions:Index", new[] { "category_id" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_ProductId",
                table: "invoice",
                newName: "IX_invoice_product_id")
                .Annotation("KeyConventions:Index", new[] { "product_id" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_CustomerId",
                table: "invoice",
                newName: "IX_invoice_customer_id")
                .Annotation("KeyConventions:Index", new[] { "customer_id" });

            migrationBuilder.RenameIndex(
                name: "IX_category_CategoryId",
                table: "category",
                newName: "IX_category_parent_category_id")
                .Annotation("KeyConventions:Index", new[] { "parent_category_id" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.RenameColumn(
                name: "product_id",
                table: "product_category",
                newName: "ProductId");

            migrationBuilder.RenameColumn(
                name: "category_id",
                table: "product_category",
                newName: "CategoryId");

            migrationBuilder.RenameColumn(
                name: "product_category_id",
                table: "product_category",
                newName: "Id");

            migrationBuilder.RenameColumn(
                name: "product_id",
                table: "product",
                newName: "Id");

            migrationBuilder.RenameColumn(
                name: "product_id",
                table: "invoice",
                newName: "ProductId");

            migrationBuilder.RenameColumn(
                name: "customer_id",
                table: "invoice",
                newName: "CustomerId");

            migrationBuilder.RenameColumn(
                name: "invoice_id",
                table: "invoice",
                newName: "Id");

            migrationBuilder.RenameColumn(
                name: "customer_id",
                table: "customer",
                newName: "Id");

            migrationBuilder.RenameColumn(
                name: "parent_category_id",
                table: "category",
                newName: "CategoryId");

            migrationBuilder.RenameColumn(
                name: "category_id",
                table: "category",
                newName: "Id");

            migrationBuilder.RenameIndex(
                name: "IX_product_category_product_id",
                table: "product_category",
                newName: "IX_product_category_ProductId")
                .Annotation("KeyConventions:Index", new[] { "ProductId" });

            migrationBuilder.RenameIndex(
                name: "IX_product_category_category_id",
                table: "product_category",
                newName: "IX_product_category_CategoryId")
                .Annotation("KeyConventions:Index", new[] { "CategoryId" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_product_id",
                table: "invoice",
                newName: "IX_invoice_ProductId")
                .Annotation("KeyConventions:Index", new[] { "ProductId" });

            migrationBuilder.RenameIndex(
                name: "IX_invoice_customer_id",
                table: "invoice",
                newName: "IX_invoice_CustomerId")
                .Annotation("KeyConventions:Index", new[] { "CustomerId" });

            migrationBuilder.RenameIndex(
                name: "IX_category_parent_category_id",
                table: "category",
                newName: "IX_category_CategoryId")
                .Annotation("KeyConventions:Index", new[] { "CategoryId" });
        }
    }
}
