-- An exam's times as they stand now. They start as those that were issued, and the instructor may change them.
CREATE TABLE schedules (
    exam      TEXT PRIMARY KEY REFERENCES exams,
    opens     INTEGER,
    closes    INTEGER,
    time_zone TEXT
) STRICT;

-- It is added both to the time allowed and to the closing time.
ALTER TABLE candidates ADD COLUMN extra_seconds INTEGER NOT NULL DEFAULT 0;

-- The deadline, once the server has seen it pass. From then on, setting the clock back does not reopen the attempt.
ALTER TABLE attempts ADD COLUMN timed_out_at INTEGER;

CREATE INDEX unmarked_attempts ON attempts (id) WHERE total IS NULL;
