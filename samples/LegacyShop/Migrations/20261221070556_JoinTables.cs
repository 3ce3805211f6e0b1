using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LegacyShop.Migrations
{
    /// <inheritdoc />
    public partial class JoinTables : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.DropIndex(
                name: "ix_product_category_category_id",
                table: "product_category")
                .Annotation("KeyConventions:Index", new[] { "category_id" });

            migrationBuilder.DropIndex(
                name: "ix_product_category_product_id",
                table: "product_category")
                .Annotation("KeyConventions:Index", new[] { "product_id" });

            migrationBuilder.Sql("CREATE TABLE \"__join_rows\" AS SELECT * FROM \"product_category\";")
                .Annotation("KeyConventions:KnownColumns", new[] { "product_category_id", "product_category_id not null", "category_id", "category_id not null", "product_id", "product_id not null" })
                .Annotation("KeyConventions:KnownForeignKeys", new[] { "category_id references category on delete cascade", "product_id references product on delete cascade" })
                .Annotation("KeyConventions:KnownIndexes", new[] { "index (category_id)", "index (product_id)" })
                .Annotation("KeyConventions:RemovesKey", "product_category_id")
                .Annotation("KeyConventions:Table", "product_category")
                .Annotation("KeyConventions:UniquePair", new[] { "category_id", "product_id" })
                .Annotation("KeyConventions:Warning", "Drops the column product_category.product_category_id with its values. To keep it, mark the property with [Key], remove this migration and add it again.");

            migrationBuilder.Sql("DROP TABLE \"product_category\";");

            migrationBuilder.CreateTable(
                name: "product_category",
                columns: table => new
                {
                    product_id = table.Column<int>(type: "INTEGER", nullable: false),
                    category_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_product_category", x => new { x.category_id, x.product_id });
                    table.ForeignKey(
                        name: "fk_product_category_category_category_id",
                        column: x => x.category_id,
                        principalTable: "category",
                        principalColumn: "category_id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_product_category_product_product_id",
                        column: x => x.product_id,
                        principalTable: "product",
                        principalColumn: "product_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.Sql("INSERT INTO \"product_category\" (\"category_id\", \"product_id\")\nSELECT \"category_id\", \"product_id\" FROM \"__join_rows\";");

            migrationBuilder.Sql("DROP TABLE \"__join_rows\";");

            migrationBuilder.CreateIndex(
                name: "ix_product_category_product_id_category_id",
                table: "product_category",
                columns: new[] { "product_id", "category_id" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.DropIndex(
                name: "ix_product_category_product_id_category_id",
                table: "product_category")
                .Annotation("KeyConventions:Index", new[] { "product_id", "category_id" });

            migrationBuilder.Sql("CREATE TABLE \"__join_rows\" AS SELECT * FROM \"product_category\";")
                .Annotation("KeyConventions:AddsKey", "product_category_id")
                .Annotation("KeyConventions:KnownColumns", new[] { "category_id", "category_id not null", "product_id", "product_id not null" })
                .Annotation("KeyConventions:KnownForeignKeys", new[] { "category_id references category on delete cascade", "product_id references product on delete cascade" })
                .Annotation("KeyConventions:KnownIndexes", new[] { "index (product_id, category_id)" })
                .Annotation("KeyConventions:Table", "product_category");

            migrationBuilder.Sql("DROP TABLE \"product_category\";");

            migrationBuilder.CreateTable(
                name: "product_category",
                columns: table => new
                {
                    product_category_id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    category_id = table.Column<int>(type: "INTEGER", nullable: false),
                    product_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("pk_product_category", x => x.product_category_id);
                    table.ForeignKey(
                        name: "fk_product_category_category_category_id",
                        column: x => x.category_id,
                        principalTable: "category",
                        principalColumn: "category_id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "fk_product_category_product_product_id",
                        column: x => x.product_id,
                        principalTable: "product",
                        principalColumn: "product_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.Sql("INSERT INTO \"product_category\" (\"product_category_id\", \"category_id\", \"product_id\")\nSELECT NULL, \"category_id\", \"product_id\" FROM \"__join_rows\";");

            migrationBuilder.Sql("DROP TABLE \"__join_rows\";");

            migrationBuilder.CreateIndex(
                name: "ix_product_category_category_id",
                table: "product_category",
                column: "category_id");

            migrationBuilder.CreateIndex(
                name: "ix_product_category_product_id",
                table: "product_category",
                column: "product_id");
        }
    }
}
