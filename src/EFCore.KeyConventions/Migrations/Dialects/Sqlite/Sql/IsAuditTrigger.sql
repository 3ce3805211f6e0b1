(m.type = 'trigger' AND lower(substr(m.name, length(m.tbl_name) + 1)) IN (
    '_audit_insert', '_audit_update', '_audit_note_time', '_audit_note_user', '_audit_note_insert'))
