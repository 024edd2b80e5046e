-- While an exam has a row here its students see their results, and nobody can start it.
CREATE TABLE releases (
    exam        TEXT PRIMARY KEY REFERENCES exams,
    released_at INTEGER NOT NULL
) STRICT;

-- The instructor's marks. Rows are only ever added, and a part's mark is its latest.
CREATE TABLE given_marks (
    id        INTEGER PRIMARY KEY,
    candidate INTEGER NOT NULL REFERENCES candidates,
    part      TEXT NOT NULL,
    marks     TEXT NOT NULL, -- an exact fraction
    out_of    TEXT NOT NULL, -- what the part was worth then, since an amendment may change that
    given_at  INTEGER NOT NULL
) STRICT;

CREATE INDEX given_marks_by_candidate ON given_marks (candidate);
