-- Format 1. Times are seconds since 1970. A `user` is the platform's id for a person; no name or address is kept.
-- Ids are never used twice, so that nothing which still refers to an erased row can reach another.

CREATE TABLE course (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    issuer TEXT NOT NULL,
    client_id TEXT NOT NULL,
    deployment TEXT NOT NULL,
    context TEXT NOT NULL,
    UNIQUE (issuer, client_id, deployment, context)
) STRICT;

CREATE TABLE link (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    course INTEGER NOT NULL REFERENCES course ON DELETE CASCADE,
    resource_link TEXT NOT NULL,
    exercise TEXT NOT NULL,
    -- The address of its column in the gradebook.
    line_item TEXT,
    UNIQUE (course, resource_link, exercise)
) STRICT;

CREATE TABLE session (
    fingerprint BLOB PRIMARY KEY,
    course INTEGER NOT NULL REFERENCES course ON DELETE CASCADE,
    link INTEGER REFERENCES link ON DELETE CASCADE,
    user TEXT NOT NULL,
    is_instructor INTEGER NOT NULL,
    -- For deep linking, as JSON.
    choosing TEXT,
    expires INTEGER NOT NULL
) STRICT;
CREATE INDEX session_by_user ON session (course, user);
CREATE INDEX session_by_age ON session (expires);

-- A share is a part of the exercise's points, from 0 to 1, so it stays right if the points are changed. It is null under review.
CREATE TABLE attempt (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    link INTEGER NOT NULL REFERENCES link ON DELETE CASCADE,
    user TEXT NOT NULL,
    part TEXT NOT NULL,
    time INTEGER NOT NULL,
    answer TEXT NOT NULL,
    -- The answers that it works on, as a JSON object.
    earlier TEXT NOT NULL,
    share REAL,
    -- What an instructor has decided.
    ruled_share REAL,
    ruled_points REAL,
    transcript TEXT NOT NULL DEFAULT '',
    comment TEXT NOT NULL DEFAULT ''
) STRICT;
CREATE INDEX attempt_by_user ON attempt (link, user);

-- The outbox. It holds only the newest score for a column and a user.
CREATE TABLE score (
    link INTEGER NOT NULL REFERENCES link ON DELETE CASCADE,
    user TEXT NOT NULL,
    given REAL NOT NULL,
    maximum REAL NOT NULL,
    timestamp INTEGER NOT NULL,
    state TEXT NOT NULL CHECK (state IN ('waiting', 'delivered', 'stale', 'refused')),
    tries INTEGER NOT NULL,
    due INTEGER NOT NULL,
    cause TEXT NOT NULL,
    -- The latest time at which the platform may have stored a score of this row, or 0. Moodle holds the next one against that.
    stored_by INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (link, user)
) STRICT;
CREATE INDEX score_by_turn ON score (state, due);
