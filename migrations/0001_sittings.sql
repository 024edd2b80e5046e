-- Times are milliseconds since 1970 in UTC, by the server's clock.

-- "Flyb", so that another program's database is never mistaken for one of ours.
PRAGMA application_id = 1181514082;

CREATE TABLE exams (
    id       TEXT PRIMARY KEY,
    issued   TEXT NOT NULL, -- the whole of issued.json
    added_at INTEGER NOT NULL
) STRICT;

-- One student in one exam.
CREATE TABLE candidates (
    id      INTEGER PRIMARY KEY,
    exam    TEXT NOT NULL REFERENCES exams,
    student TEXT NOT NULL, -- as the roster spells it, or the paper's number
    folded  TEXT NOT NULL, -- trimmed and in lower case
    UNIQUE (exam, student)
) STRICT;

CREATE INDEX candidates_by_folded ON candidates (exam, folded);

CREATE TABLE access_codes (
    hash      BLOB NOT NULL, -- SHA-256 of the folded id and the code
    candidate INTEGER NOT NULL REFERENCES candidates,
    added_at  INTEGER NOT NULL,
    PRIMARY KEY (hash, candidate)
) STRICT, WITHOUT ROWID;

CREATE TABLE sessions (
    hash       BLOB PRIMARY KEY, -- SHA-256 of the token
    candidate  INTEGER NOT NULL REFERENCES candidates,
    created_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

-- An attempt is over once it is submitted or its deadline has passed. Nothing has to run at the deadline.
CREATE TABLE attempts (
    id           INTEGER PRIMARY KEY,
    candidate    INTEGER NOT NULL REFERENCES candidates,
    receipt      TEXT NOT NULL,
    started_at   INTEGER NOT NULL,
    deadline     INTEGER,
    submitted_at INTEGER,
    total        TEXT -- an exact fraction, as marked on submission
) STRICT;

CREATE UNIQUE INDEX one_attempt_each ON attempts (candidate);

-- Rows are only ever added. A part's answer is its highest revision.
CREATE TABLE revisions (
    attempt  INTEGER NOT NULL REFERENCES attempts,
    part     TEXT NOT NULL,
    revision INTEGER NOT NULL,
    text     TEXT NOT NULL,
    saved_at INTEGER NOT NULL,
    PRIMARY KEY (attempt, part, revision)
) STRICT;
