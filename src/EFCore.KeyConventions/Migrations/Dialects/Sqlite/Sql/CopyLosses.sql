UNION ALL
SELECT * FROM (
    -- A join table is copied into one that is made from the model, so any other part of it would be lost.
    WITH copied (tbl) AS ({{copied}}),
    -- No pragma shows some parts, so they are looked for in the table's text, in upper case and without spaces.
    texts AS (
        SELECT tbl, upper(replace(replace(replace(replace(sql, ' ', ''), char(10), ''), char(13), ''), char(9), '')) AS sql
        FROM copied JOIN sqlite_master ON type = 'table' AND name = tbl COLLATE NOCASE
    )
    SELECT tbl, p.name, 'has a column that is not in the model (' || p.name || ')'
    FROM copied, pragma_table_xinfo(tbl) p
    UNION ALL
    SELECT tbl, p.name || ' not null', 'has a default or NOT NULL (' || p.name || ')'
    FROM copied, pragma_table_xinfo(tbl) p WHERE p."notnull"
    UNION ALL
    SELECT tbl, p.name || ' default', 'has a default or NOT NULL (' || p.name || ')'
    FROM copied, pragma_table_xinfo(tbl) p WHERE p.dflt_value IS NOT NULL
    UNION ALL
    SELECT tbl,
        f."from" || ' references ' || f."table" || iif(f.on_delete = 'NO ACTION', '', ' on delete ' || f.on_delete)
            || iif(f.on_update = 'NO ACTION', '', ' on update'),
        'has a foreign key ON UPDATE ' || f.on_update || ' ON DELETE ' || f.on_delete || ' (' || f."from" || ')'
    FROM copied, pragma_foreign_key_list(tbl) f
    UNION ALL
    SELECT tbl, 'checks: ' || ((length(sql) - length(replace(sql, 'CHECK(', ''))) / length('CHECK(')), 'has a CHECK'
    FROM texts WHERE instr(sql, 'CHECK(')
    UNION ALL
    SELECT tbl, 'collations: ' || ((length(sql) - length(replace(sql, 'COLLATE', ''))) / length('COLLATE')),
        'has a COLLATE'
    FROM texts WHERE instr(sql, 'COLLATE')
    -- A model has none of the rest.
    UNION ALL
    SELECT tbl, '', 'has a trigger (' || m.name || ')'
    FROM copied JOIN sqlite_master m ON m.type = 'trigger' AND m.tbl_name = tbl COLLATE NOCASE
    WHERE NOT {{is_audit_trigger}}
    UNION ALL
    SELECT tbl, '', 'is referenced by a table that is not in the model (' || m.name || ')'
    FROM copied, sqlite_master m, pragma_foreign_key_list(m.name) f
    WHERE m.type = 'table' AND f."table" = tbl COLLATE NOCASE
    UNION ALL
    SELECT tbl, '', 'has a DEFERRABLE foreign key' FROM texts WHERE instr(sql, 'DEFERRABLEINITIALLYDEFERRED')
    UNION ALL
    SELECT tbl, '', 'has an ON CONFLICT clause' FROM texts WHERE instr(sql, 'ONCONFLICT')
    UNION ALL
    SELECT tbl, '', 'is STRICT or WITHOUT ROWID' FROM texts WHERE sql LIKE '%STRICT' OR sql LIKE '%WITHOUTROWID'
)
