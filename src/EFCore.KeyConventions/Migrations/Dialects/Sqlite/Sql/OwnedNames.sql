SELECT name, NULL FROM sqlite_master WHERE type = 'index' AND tbl_name COLLATE NOCASE IN ({{tables}})
