-- Scripts that were written on paper. Rows are only ever added, and a script is its latest.
CREATE TABLE printed_scripts (
    id        INTEGER PRIMARY KEY,
    candidate INTEGER NOT NULL REFERENCES candidates, -- whose paper it answers; many may sit one numbered paper
    script    TEXT NOT NULL, -- the student's id, trimmed and in lower case
    student   TEXT NOT NULL,
    choice    TEXT CHECK (choice IN ('printed', 'online', 'both')), -- which counts, if the paper was sat online too
    saved_at  INTEGER NOT NULL,
    saved_by  TEXT NOT NULL,
    answers   TEXT -- a JSON object of what was typed, by label; none if the script was removed
) STRICT;

CREATE INDEX printed_by_candidate ON printed_scripts (candidate, script);
CREATE INDEX printed_by_script ON printed_scripts (script);

-- From here on, a row whose `marks` is empty takes the earlier mark back.
ALTER TABLE given_marks ADD COLUMN script TEXT NOT NULL DEFAULT ''; -- as above; empty for the online script
ALTER TABLE given_marks ADD COLUMN answer TEXT; -- a fingerprint of the text and photos that were marked
ALTER TABLE given_marks ADD COLUMN given_by TEXT NOT NULL DEFAULT 'the command line';
ALTER TABLE given_marks ADD COLUMN reason TEXT NOT NULL DEFAULT '';

-- The gradebook's lines for each paper, kept only to save marking again. A row is used while its stamp is the paper's.
CREATE TABLE gradebook_lines (
    candidate INTEGER PRIMARY KEY REFERENCES candidates ON DELETE CASCADE,
    stamp     TEXT NOT NULL,
    lines     TEXT NOT NULL
) STRICT;
