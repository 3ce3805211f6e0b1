ALTER DATABASE CHARACTER SET utf8mb4;


CREATE TABLE `image` (
    `image_id` varchar(20) CHARACTER SET utf8mb4 NOT NULL DEFAULT '',
    `created` datetime(6) NULL COMMENT 'When the row was inserted (UTC).',
    `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who inserted the row.',
    `updated` datetime(6) NULL COMMENT 'When the row was last written (UTC). An insert counts as a write.',
    `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who last wrote the row. An insert counts as a write.',
    CONSTRAINT `pk_image` PRIMARY KEY (`image_id`)
) CHARACTER SET=utf8mb4;


CREATE TABLE `page` (
    `page_id` int NOT NULL AUTO_INCREMENT,
    `created` datetime(6) NULL COMMENT 'When the row was inserted (UTC).',
    `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who inserted the row.',
    `updated` datetime(6) NULL COMMENT 'When the row was last written (UTC). An insert counts as a write.',
    `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who last wrote the row. An insert counts as a write.',
    CONSTRAINT `pk_page` PRIMARY KEY (`page_id`)
) CHARACTER SET=utf8mb4;


CREATE TABLE `thumbnail` (
    `thumbnail_id` int NOT NULL AUTO_INCREMENT,
    `image_id` varchar(20) CHARACTER SET utf8mb4 NULL,
    `created` datetime(6) NULL COMMENT 'When the row was inserted (UTC).',
    `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who inserted the row.',
    `updated` datetime(6) NULL COMMENT 'When the row was last written (UTC). An insert counts as a write.',
    `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who last wrote the row. An insert counts as a write.',
    CONSTRAINT `pk_thumbnail` PRIMARY KEY (`thumbnail_id`),
    CONSTRAINT `fk_thumbnail_image_image_id` FOREIGN KEY (`image_id`) REFERENCES `image` (`image_id`)
) CHARACTER SET=utf8mb4;


CREATE TABLE `page_label` (
    `page_id` int NOT NULL,
    `page_label_id` varchar(5) CHARACTER SET utf8mb4 NOT NULL DEFAULT 'en',
    `created` datetime(6) NULL COMMENT 'When the row was inserted (UTC).',
    `created_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who inserted the row.',
    `updated` datetime(6) NULL COMMENT 'When the row was last written (UTC). An insert counts as a write.',
    `updated_by` varchar(256) CHARACTER SET utf8mb4 NULL COMMENT 'Who last wrote the row. An insert counts as a write.',
    CONSTRAINT `pk_page_label` PRIMARY KEY (`page_id`, `page_label_id`),
    CONSTRAINT `fk_page_label_page_page_id` FOREIGN KEY (`page_id`) REFERENCES `page` (`page_id`) ON DELETE CASCADE
) CHARACTER SET=utf8mb4;


CREATE INDEX `ix_thumbnail_image_id` ON `thumbnail` (`image_id`);
