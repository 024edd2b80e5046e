-- Exam files that are being written in the browser.
CREATE TABLE drafts (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    title    TEXT NOT NULL,
    text     TEXT NOT NULL, -- the whole exam file
    revision INTEGER NOT NULL, -- a save names the one that it follows
    saved_at INTEGER NOT NULL,
    saved_by TEXT NOT NULL
) STRICT;

-- The instructors' own questions, images and templates, which any draft may use.
CREATE TABLE own_files (
    id       INTEGER PRIMARY KEY AUTOINCREMENT, -- a file that is replaced gets a new one
    path     TEXT NOT NULL UNIQUE COLLATE NOCASE, -- relative to the exam file, with / between folders
    listing  TEXT, -- of a question: what the bank's list says of it, as JSON
    image    TEXT, -- of a question: the path of its figure
    saved_at INTEGER NOT NULL,
    saved_by TEXT NOT NULL,
    content  BLOB NOT NULL -- last, so that listing files does not read them
) STRICT;
