-- A photo that its owner removes is deleted, so the limits on their size and number bound the file.
CREATE TABLE photos (
    attempt  INTEGER NOT NULL REFERENCES attempts,
    place    TEXT NOT NULL, -- a written part's label, or `question-N` for the working of question N
    id       TEXT NOT NULL, -- from the content, so that sending a photo twice stores it once
    ending   TEXT NOT NULL CHECK (ending IN ('jpg', 'png', 'webp')),
    saved_at INTEGER NOT NULL,
    content  BLOB NOT NULL, -- last, so that listing photos does not read them
    UNIQUE (attempt, place, id)
) STRICT;
