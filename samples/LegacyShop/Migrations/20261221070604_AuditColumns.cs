using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace LegacyShop.Migrations
{
    /// <inheritdoc />
    public partial class AuditColumns : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.AddColumn<DateTime>(
                name: "created",
                table: "product",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "created_by",
                table: "product",
                type: "TEXT",
                maxLength: 256,
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "updated",
                table: "product",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "updated_by",
                table: "product",
                type: "TEXT",
                maxLength: 256,
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "created",
                table: "invoice",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "created_by",
                table: "invoice",
                type: "TEXT",
                maxLength: 256,
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "updated",
                table: "invoice",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "updated_by",
                table: "invoice",
                type: "TEXT",
                maxLength: 256,
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "created",
                table: "customer",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "created_by",
                table: "customer",
                type: "TEXT",
                maxLength: 256,
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "updated",
                table: "customer",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "updated_by",
                table: "customer",
                type: "TEXT",
                maxLength: 256,
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "created",
                table: "category",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "created_by",
                table: "category",
                type: "TEXT",
                maxLength: 256,
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "updated",
                table: "category",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "updated_by",
                table: "category",
                type: "TEXT",
                maxLength: 256,
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AlterDatabase()
                .Annotation("KeyConventions:Check", 1);

            migrationBuilder.Sql("ALTER TABLE \"product\" DROP COLUMN \"created\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"product\" DROP COLUMN \"created_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"product\" DROP COLUMN \"updated\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"product\" DROP COLUMN \"updated_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"invoice\" DROP COLUMN \"created\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"invoice\" DROP COLUMN \"created_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"invoice\" DROP COLUMN \"updated\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"invoice\" DROP COLUMN \"updated_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"customer\" DROP COLUMN \"created\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"customer\" DROP COLUMN \"created_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"customer\" DROP COLUMN \"updated\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"customer\" DROP COLUMN \"updated_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"category\" DROP COLUMN \"created\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"category\" DROP COLUMN \"created_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"category\" DROP COLUMN \"updated\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");

            migrationBuilder.Sql("ALTER TABLE \"category\" DROP COLUMN \"updated_by\";")
                .Annotation("KeyConventions:StandsFor", "DropColumn");
        }
    }
}
