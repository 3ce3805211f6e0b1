CREATE TABLE "image" (
    "image_id" TEXT NOT NULL DEFAULT ('') CONSTRAINT "pk_image" PRIMARY KEY,

    -- When the row was inserted (UTC).
    "created" TEXT NULL,

    -- Who inserted the row.
    "created_by" TEXT NULL,

    -- When the row was last written (UTC). An insert counts as a write.
    "updated" TEXT NULL,

    -- Who last wrote the row. An insert counts as a write.
    "updated_by" TEXT NULL
);


CREATE TABLE "page" (
    "page_id" INTEGER NOT NULL CONSTRAINT "pk_page" PRIMARY KEY AUTOINCREMENT,

    -- When the row was inserted (UTC).
    "created" TEXT NULL,

    -- Who inserted the row.
    "created_by" TEXT NULL,

    -- When the row was last written (UTC). An insert counts as a write.
    "updated" TEXT NULL,

    -- Who last wrote the row. An insert counts as a write.
    "updated_by" TEXT NULL
);


CREATE TABLE "thumbnail" (
    "thumbnail_id" INTEGER NOT NULL CONSTRAINT "pk_thumbnail" PRIMARY KEY AUTOINCREMENT,

    "image_id" TEXT NULL,

    -- When the row was inserted (UTC).
    "created" TEXT NULL,

    -- Who inserted the row.
    "created_by" TEXT NULL,

    -- When the row was last written (UTC). An insert counts as a write.
    "updated" TEXT NULL,

    -- Who last wrote the row. An insert counts as a write.
    "updated_by" TEXT NULL,
    CONSTRAINT "fk_thumbnail_image_image_id" FOREIGN KEY ("image_id") REFERENCES "image" ("image_id")
);


CREATE TABLE "page_label" (
    "page_id" INTEGER NOT NULL,

    "page_label_id" TEXT NOT NULL DEFAULT 'en',

    -- When the row was inserted (UTC).
    "created" TEXT NULL,

    -- Who inserted the row.
    "created_by" TEXT NULL,

    -- When the row was last written (UTC). An insert counts as a write.
    "updated" TEXT NULL,

    -- Who last wrote the row. An insert counts as a write.
    "updated_by" TEXT NULL,
    CONSTRAINT "pk_page_label" PRIMARY KEY ("page_id", "page_label_id"),
    CONSTRAINT "fk_page_label_page_page_id" FOREIGN KEY ("page_id") REFERENCES "page" ("page_id") ON DELETE CASCADE
);


CREATE INDEX "ix_thumbnail_image_id" ON "thumbnail" ("image_id");
