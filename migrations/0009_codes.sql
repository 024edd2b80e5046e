-- The access codes as they are printed, so that slips can be made again from the database alone. Signing in goes by
-- `access_codes`, which also has those that are known only by their hashes. A student's latest that still works is shown.
-- `flyball backup` makes this table in its copy of an older database, so it may be there already.
CREATE TABLE IF NOT EXISTS printed_codes (
    id        INTEGER PRIMARY KEY,
    hash      BLOB NOT NULL,
    candidate INTEGER NOT NULL,
    code      TEXT NOT NULL,
    UNIQUE (hash, candidate),
    FOREIGN KEY (hash, candidate) REFERENCES access_codes ON DELETE CASCADE
) STRICT;
