-- No audit trigger is left to use these. The second is that of version 1.0.0's triggers.
DROP TABLE IF EXISTS "__AuditTriggerNotesByRow";
DROP TABLE IF EXISTS "__AuditTriggerNotes";
