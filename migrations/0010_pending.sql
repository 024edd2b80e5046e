-- What the sheet or the typist left open about a printed script, such as `empty-row`. It keeps the total provisional.
ALTER TABLE printed_scripts ADD COLUMN doubt TEXT;

-- Where papers are named, a script is filed under its student. This is the id of the paper that they sat, if not their own.
ALTER TABLE printed_scripts ADD COLUMN other_paper TEXT;

-- Set when results are hidden again, for those who had a script while they were out. Until an instructor clears it,
-- they cannot start, and an attempt of theirs that is over stays over.
ALTER TABLE candidates ADD COLUMN could_see_solution INTEGER NOT NULL DEFAULT 0;

WITH hidden AS MATERIALIZED (
    SELECT exam, max(at) AS at FROM log WHERE student = '' AND what = 'Hid the results' GROUP BY exam
)
UPDATE candidates SET could_see_solution = 1 FROM hidden
WHERE hidden.exam = candidates.exam
AND (EXISTS (SELECT 1 FROM attempts WHERE candidate = candidates.id AND started_at <= hidden.at)
     OR EXISTS (SELECT 1 FROM printed_scripts WHERE candidate = candidates.id AND saved_at <= hidden.at));
