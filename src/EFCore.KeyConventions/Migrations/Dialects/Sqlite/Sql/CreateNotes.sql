-- The audit triggers note here what the running statement has set in a row.
CREATE TABLE IF NOT EXISTS "__AuditTriggerNotesByRow" ("id" INTEGER PRIMARY KEY AUTOINCREMENT, "note" TEXT);
CREATE INDEX IF NOT EXISTS "__AuditTriggerNotesByRow_note" ON "__AuditTriggerNotesByRow" ("note");
