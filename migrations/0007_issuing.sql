-- What a list of exams shows. It stands apart from `exams`, where reading any later column walks the whole of `issued`.
CREATE TABLE headings (
    exam        TEXT PRIMARY KEY REFERENCES exams,
    title       TEXT NOT NULL,
    course      TEXT,
    amendments  INTEGER NOT NULL, -- how many `issued` has
    added_at    INTEGER NOT NULL,
    archived_at INTEGER -- while it is set, nobody can sit the exam
) STRICT;

INSERT INTO headings (exam, title, course, amendments, added_at)
SELECT id, issued->>'title', issued->>'course', coalesce(json_array_length(issued, '$.amendments'), 0), added_at
FROM exams ORDER BY rowid;

-- A code that was replaced keeps its row, so that an old copy of the exam's folder cannot bring it back.
ALTER TABLE access_codes ADD COLUMN ended_at INTEGER;

CREATE INDEX access_codes_by_candidate ON access_codes (candidate);
CREATE INDEX sessions_by_candidate ON sessions (candidate);

-- Where an instructor has reopened the attempt: its deadline, less the student's extra time. The exam's times no longer count.
ALTER TABLE attempts ADD COLUMN reopened_until INTEGER;
