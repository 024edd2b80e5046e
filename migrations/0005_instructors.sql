CREATE TABLE instructors (
    id       INTEGER PRIMARY KEY AUTOINCREMENT, -- never used twice, so nothing of a removed account passes to a new one
    name     TEXT NOT NULL,
    folded   TEXT NOT NULL UNIQUE, -- trimmed and in lower case
    password TEXT NOT NULL, -- an Argon2id hash, with its salt and costs
    form_key TEXT NOT NULL, -- random; every form of theirs carries it
    added_at INTEGER NOT NULL
) STRICT;

CREATE TABLE instructor_sessions (
    hash       BLOB PRIMARY KEY, -- SHA-256 of the token
    instructor INTEGER NOT NULL REFERENCES instructors ON DELETE CASCADE,
    expires_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- Each makes one account.
CREATE TABLE invitations (
    hash       BLOB PRIMARY KEY, -- SHA-256 of the token
    inviter    INTEGER REFERENCES instructors ON DELETE CASCADE, -- none for the first account
    expires_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- Who changed what in an exam. Rows are only ever added, and name people as text, so they outlast an account.
CREATE TABLE log (
    id      INTEGER PRIMARY KEY,
    exam    TEXT NOT NULL REFERENCES exams,
    at      INTEGER NOT NULL,
    who     TEXT NOT NULL,
    student TEXT NOT NULL, -- a paper's id; empty for the whole class
    part    TEXT NOT NULL, -- empty for the whole paper
    what    TEXT NOT NULL,
    reason  TEXT NOT NULL
) STRICT;

CREATE INDEX log_by_exam ON log (exam, student);
