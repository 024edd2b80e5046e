-- Exam files that are being written in the browser.
CREATE TABLE drafts (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    title    TEXT NOT NULL,
    text     TEXT NOT NULL, -- the whole exam file
    revision INTEGER NOT NULL, -- a save names the one that it follows
    saved_at INTEGER NOT NULL,
    saved_by TEXT NOT NULL
) STRICT;

-- The instructors' own questions, images and templates. Every draft has them all beside it.
CREATE TABLE own_files (
    path     TEXT PRIMARY KEY COLLATE NOCASE, -- relative to the exam file, with / between folders
    saved_at INTEGER NOT NULL,
    saved_by TEXT NOT NULL,
    content  BLOB NOT NULL -- last, so that listing files does not read them
) STRICT;
