UNION ALL
-- Only MariaDB runs the comment, and only it has that setting.
SELECT 'Refused', c.tbl, 'system-versioned table', c.tbl,
    ' (to change its history too, start the migration with SET system_versioning_alter_history = KEEP)'
FROM changes c JOIN real_tables t ON t.id = c.id
WHERE c.action IN ('add', 'drop', 'drop key') AND t.kind = 'SYSTEM VERSIONED'
    /*M! AND @@system_versioning_alter_history = 'ERROR' */
