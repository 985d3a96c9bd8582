-- Format 2 puts every record into the journal. Foreign keys are off and the guards are lifted while
-- this runs; the program then works out the entries' hashes, and guards every table again.
-- Nothing here reads the clock, so two copies of one file come to the same journal.

-- One entry for each action. Its hash covers its records, and the hash of the entry before.
CREATE TABLE journal (
    number INTEGER PRIMARY KEY,
    at TEXT, -- NULL for records of format 1
    station TEXT NOT NULL,
    actor TEXT, -- likewise
    verified INTEGER NOT NULL, -- 0 if the actor's name was only typed
    action TEXT NOT NULL,
    hash BLOB NOT NULL
) STRICT;

-- Every record, in the one order that counts. Each has its place in a column of its own too.
CREATE TABLE places (
    entry INTEGER NOT NULL REFERENCES journal DEFERRABLE INITIALLY DEFERRED,
    place INTEGER NOT NULL, -- counts on through all entries
    table_name TEXT NOT NULL,
    row INTEGER NOT NULL,
    PRIMARY KEY (entry, place)
) STRICT, WITHOUT ROWID;

-- Format 1 has an order only within a table, and clocks that may have been wrong. So a record's
-- moment is its time, but no earlier than that of the row before it or of a record that it points at.
CREATE TEMP TABLE moments (
    table_name TEXT, row INTEGER, uuid, station, at, moment, UNIQUE (table_name, row)
);
CREATE TEMP VIEW old_records (
    table_name, row, has_order, uuid, station, at, table_1, row_1, table_2, row_2
) AS SELECT 0, 0, 0, 0, 0, 0, 0, 0, 0, 0;
CREATE TEMP TRIGGER find_moment INSTEAD OF INSERT ON old_records BEGIN
    INSERT INTO moments VALUES (NEW.table_name, NEW.row, NEW.uuid, NEW.station, NEW.at, max(
        coalesce(NEW.at, ''),
        coalesce((SELECT moment FROM moments WHERE NEW.has_order AND table_name = NEW.table_name
                  ORDER BY row DESC LIMIT 1), ''),
        coalesce((SELECT moment FROM moments WHERE table_name = NEW.table_1 AND row = NEW.row_1), ''),
        coalesce((SELECT moment FROM moments WHERE table_name = NEW.table_2 AND row = NEW.row_2), '')
    ));
END;

-- What had no UUID gets one that follows from its owner's. Documents take the first record's.
CREATE TEMP VIEW first_record AS
    SELECT uuid, station FROM lots WHERE id = 1 UNION ALL SELECT uuid, station FROM runs WHERE id = 1
    UNION ALL SELECT uuid, station FROM soaks WHERE id = 1
    UNION ALL SELECT uuid, station FROM qualifications WHERE id = 1 UNION ALL SELECT '', '' LIMIT 1;

INSERT INTO old_records
    SELECT 'documents', id, 1, derive_uuid(f.uuid || name || sha256), f.station, NULL, NULL, NULL,
        NULL, NULL
    FROM documents CROSS JOIN first_record f ORDER BY id;
INSERT INTO old_records
    SELECT 'lots', id, 1, uuid, station, at, NULL, NULL, NULL, NULL
    FROM lots ORDER BY id;
INSERT INTO old_records
    SELECT 'units', id, 1, uuid, station, at, 'lots', lot_id, NULL, NULL
    FROM units ORDER BY id;
INSERT INTO old_records
    SELECT 'runs', id, 1, uuid, station, at, 'units', unit_id, NULL, NULL
    FROM runs ORDER BY id;
INSERT INTO old_records
    SELECT 'results', run_id, 0, derive_uuid(r.uuid || 'result'), coalesce(r.station, ''),
        results.at, 'runs', run_id, NULL, NULL
    FROM results LEFT JOIN runs r ON r.id = run_id ORDER BY run_id;
INSERT INTO old_records
    SELECT 'suspects', run_id, 0, derive_uuid(r.uuid || 'suspect'), coalesce(r.station, ''), NULL,
        'results', run_id, NULL, NULL
    FROM suspects LEFT JOIN runs r ON r.id = run_id ORDER BY run_id;
INSERT INTO old_records
    SELECT 'reference_checks', run_id, 0, derive_uuid(r.uuid || 'check' || run_id),
        coalesce(r.station, ''), (SELECT at FROM results e WHERE e.run_id = reference_id),
        'suspects', run_id, 'results', reference_id
    FROM reference_checks LEFT JOIN runs r ON r.id = reference_id ORDER BY run_id;
INSERT INTO old_records
    SELECT 'voids', run_id, 0, uuid, station, at, 'runs', run_id, 'results', run_id
    FROM voids ORDER BY run_id;
INSERT INTO old_records
    SELECT 'confirmations', run_id, 0, uuid, station, at, 'results', run_id, NULL, NULL
    FROM confirmations ORDER BY run_id;
INSERT INTO old_records
    SELECT 'touch_tests', id, 1, uuid, station, at, 'results', run_id, NULL, NULL
    FROM touch_tests ORDER BY id;
INSERT INTO old_records
    SELECT 'answers', id, 1, uuid, station, at, 'results', run_id, NULL, NULL
    FROM answers ORDER BY id;
INSERT INTO old_records
    SELECT 'listings', id, 1, uuid, station, at, 'units', unit_id, 'results', run_id
    FROM listings ORDER BY id;
INSERT INTO old_records
    SELECT 'findings', id, 1, uuid, station, at, iif(listing_id, 'listings', 'units'),
        coalesce(listing_id, unit_id), 'results', run_id
    FROM findings ORDER BY id;
INSERT INTO old_records
    SELECT 'rulings', id, 1, uuid, station, at, 'findings', finding_id, NULL, NULL
    FROM rulings ORDER BY id;
INSERT INTO old_records
    SELECT 'withdrawals', finding_id, 0, uuid, station, at, 'findings', finding_id, NULL, NULL
    FROM withdrawals ORDER BY finding_id;
INSERT INTO old_records
    SELECT 'readings', id, 1, uuid, station, at, 'units', unit_id, 'results', run_id
    FROM readings ORDER BY id;
INSERT INTO old_records
    SELECT 'reading_withdrawals', reading_id, 0, uuid, station, at, 'readings', reading_id, NULL,
        NULL
    FROM reading_withdrawals ORDER BY reading_id;
INSERT INTO old_records
    SELECT 'rohs', id, 1, uuid, station, at, 'lots', lot_id, NULL, NULL
    FROM rohs ORDER BY id;
INSERT INTO old_records
    SELECT 'qualifications', id, 1, uuid, station, at, 'lots', lot_id, NULL, NULL
    FROM qualifications ORDER BY id;
INSERT INTO old_records
    SELECT 'qualification_entries', id, 1, uuid, station, at, 'qualifications', qualification_id,
        'runs', run_id
    FROM qualification_entries ORDER BY id;
INSERT INTO old_records
    SELECT 'qualification_voids', entry_id, 0, uuid, station, at, 'qualification_entries', entry_id,
        NULL, NULL
    FROM qualification_voids ORDER BY entry_id;
INSERT INTO old_records
    SELECT 'closings', lot_id, 0, uuid, station, at, 'lots', lot_id, 'units', (SELECT max(id) FROM
        units WHERE lot_id = closings.lot_id)
    FROM closings ORDER BY lot_id;
INSERT INTO old_records
    SELECT 'switch_events', id, 1, uuid, station, at, 'closings', lot_id, NULL, NULL
    FROM switch_events ORDER BY id;
INSERT INTO old_records
    SELECT 'feedback', id, 1, uuid, station, at, 'lots', lot_id, NULL, NULL
    FROM feedback ORDER BY id;
INSERT INTO old_records
    SELECT 'soaks', id, 1, uuid, station, at, NULL, NULL, NULL, NULL
    FROM soaks ORDER BY id;
INSERT INTO old_records
    SELECT 'soak_events', e.id, 1, derive_uuid(s.uuid || e.id || e.at), coalesce(s.station, ''),
        e.at, 'soaks', soak_id, 'runs', run_id
    FROM soak_events e LEFT JOIN soaks s ON s.id = soak_id ORDER BY e.id;

-- Of rows that were copied by hand, the first keeps its UUID.
WITH copied AS (SELECT uuid, min(rowid) AS first FROM moments GROUP BY uuid HAVING count(*) > 1)
UPDATE moments SET uuid = derive_uuid(uuid || table_name || row)
    WHERE uuid IN (SELECT uuid FROM copied) AND rowid NOT IN (SELECT first FROM copied);

CREATE TEMP TABLE placed (
    place INTEGER PRIMARY KEY, table_name TEXT, row INTEGER, uuid, station, at
);
INSERT INTO placed SELECT NULL, table_name, row, uuid, station, at FROM moments
    ORDER BY moment, rowid;
DROP VIEW first_record;
DROP VIEW old_records;
DROP TABLE moments;
CREATE UNIQUE INDEX placed_by_row ON placed (table_name, row);

-- Format 1 does not say which records one action stored. Five make an entry: few enough for
-- `db check` to name them all, and enough that the hashes take little room.
INSERT INTO journal SELECT (place + 4) / 5, NULL, station, NULL, 0, 'format 1', zeroblob(32)
    FROM placed WHERE place % 5 = 1 ORDER BY place;
INSERT INTO places SELECT (place + 4) / 5, place, table_name, row FROM placed ORDER BY place;

-- The failures that a reason on the feedback sheet was given for: a unit's, or else a sample's.
CREATE TABLE feedback_overrules (
    feedback_id INTEGER NOT NULL REFERENCES feedback,
    position INTEGER NOT NULL,
    unit_id INTEGER REFERENCES units,
    cause TEXT, -- of a unit's: the name of the clause, step or reading
    entry_id INTEGER REFERENCES qualification_entries,
    PRIMARY KEY (feedback_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO feedback_overrules
    SELECT id, key, iif(is_sample, NULL, CAST(word AS INTEGER)), iif(is_sample, NULL, rest),
        iif(is_sample, CAST(rest AS INTEGER), NULL)
    FROM (SELECT f.id, key, value AS word, value GLOB 'sample:*' AS is_sample,
              substr(value, instr(value, ':') + 1) AS rest
          FROM feedback f, json_each('[' || replace(json_quote(overrules), ' ', '","') || ']')
          WHERE overrules IS NOT NULL);

-- Each table of records is now made anew, with the columns of format 1 first.

CREATE TEMP TABLE old AS SELECT * FROM documents;
DROP TABLE documents;
-- The exact text of each profile, criteria and wiring file that was ever used.
CREATE TABLE documents (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    sha256 TEXT NOT NULL,
    text TEXT NOT NULL,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT, -- NULL in a row from format 1
    place INTEGER NOT NULL,
    UNIQUE (name, sha256)
) STRICT;
INSERT INTO documents
    SELECT id, name, sha256, text, p.uuid, p.station, p.at, place
    FROM old CROSS JOIN placed p ON table_name = 'documents' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX documents_by_uuid ON documents (uuid);

CREATE TEMP TABLE old AS SELECT * FROM lots;
DROP TABLE lots;
CREATE TABLE lots (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    name TEXT NOT NULL UNIQUE,
    part TEXT NOT NULL,
    size INTEGER NOT NULL CHECK (size > 0),
    supplier TEXT NOT NULL,
    supplier_key TEXT NOT NULL, -- the same, with letter case and spacing evened out
    order_number TEXT,
    arrived TEXT NOT NULL, -- a day, as 2026-01-31
    mode TEXT NOT NULL,
    level TEXT NOT NULL,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    resubmits INTEGER REFERENCES lots,
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents,
    checks TEXT NOT NULL, -- that each unit needs answered, with spaces between
    seed INTEGER NOT NULL, -- of the random draw
    place INTEGER NOT NULL
) STRICT;
INSERT INTO lots
    SELECT id, p.uuid, old.station, old.at, operator, name, part, size, supplier, supplier_key,
        order_number, arrived, mode, level, simulated, resubmits, profile_id, criteria_id, checks,
        seed, place
    FROM old CROSS JOIN placed p ON table_name = 'lots' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX lots_by_uuid ON lots (uuid);
CREATE INDEX lots_in_order ON lots (place);

CREATE TEMP TABLE old AS SELECT * FROM units;
DROP TABLE units;
CREATE TABLE units (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    serial TEXT NOT NULL,
    place INTEGER NOT NULL,
    plain_serial TEXT NOT NULL,
    UNIQUE (serial, lot_id)
) STRICT;
INSERT INTO units
    SELECT id, p.uuid, old.station, old.at, lot_id, serial, place, plain_serial(serial)
    FROM old CROSS JOIN placed p ON table_name = 'units' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX units_by_uuid ON units (uuid);
CREATE INDEX units_by_lot ON units (lot_id, place);
CREATE INDEX units_by_number ON units (lot_id, ltrim(serial, '0'));
CREATE INDEX units_by_plain_serial ON units (plain_serial);

CREATE TEMP TABLE old AS SELECT * FROM runs;
DROP TABLE runs;
-- Written when a run starts.
CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    part TEXT NOT NULL,
    serial TEXT NOT NULL,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    adapter TEXT NOT NULL,
    faults TEXT, -- those that the simulator was given
    program_version TEXT NOT NULL,
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents,
    wiring_id INTEGER NOT NULL REFERENCES documents,
    purpose TEXT NOT NULL, -- unit, soak, or reference for a known-good module
    unit_id INTEGER REFERENCES units, -- NULL if it is of no lot
    place INTEGER NOT NULL,
    plain_serial TEXT NOT NULL -- the serial, with letter case and invisible marks evened out
) STRICT;
INSERT INTO runs
    SELECT id, p.uuid, old.station, old.at, operator, part, serial, simulated, adapter, faults,
        program_version, profile_id, criteria_id, wiring_id, purpose, unit_id, place,
        plain_serial(serial)
    FROM old CROSS JOIN placed p ON table_name = 'runs' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX runs_by_uuid ON runs (uuid);
CREATE INDEX runs_by_unit ON runs (unit_id) WHERE unit_id IS NOT NULL;
CREATE INDEX reference_runs ON runs (part, place) WHERE purpose = 'reference';
CREATE INDEX runs_by_plain_serial ON runs (plain_serial);
CREATE INDEX runs_in_order ON runs (place);

CREATE TEMP TABLE old AS SELECT * FROM results;
DROP TABLE results;
-- Written when a run ends, with the parts steps, measurements and diagnoses.
CREATE TABLE results (
    run_id INTEGER PRIMARY KEY REFERENCES runs,
    at TEXT NOT NULL,
    outcome TEXT NOT NULL CHECK (outcome IN ('PASS', 'NG', 'ERROR', 'ABORTED')),
    no_module INTEGER NOT NULL, -- an ERROR because nothing answered from the socket
    bench_us INTEGER NOT NULL, -- modelled, not measured
    turnarounds INTEGER NOT NULL,
    cells TEXT, -- the dots whose memory failed, as "x,y x,y"
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO results
    SELECT run_id, old.at, outcome, no_module, bench_us, turnarounds, cells, p.uuid, p.station,
        place
    FROM old CROSS JOIN placed p ON table_name = 'results' AND row = run_id;
DROP TABLE old;
CREATE UNIQUE INDEX results_by_uuid ON results (uuid);

CREATE TEMP TABLE old AS SELECT * FROM suspects;
DROP TABLE suspects;
-- NG runs that a fault of the fixture could explain, and the reference runs that settled them.
CREATE TABLE suspects (
    run_id INTEGER PRIMARY KEY REFERENCES results,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT, -- NULL in a row from format 1
    place INTEGER NOT NULL
) STRICT;
INSERT INTO suspects
    SELECT run_id, p.uuid, p.station, p.at, place
    FROM old CROSS JOIN placed p ON table_name = 'suspects' AND row = run_id;
DROP TABLE old;
CREATE UNIQUE INDEX suspects_by_uuid ON suspects (uuid);

CREATE TEMP TABLE old AS SELECT * FROM reference_checks;
DROP TABLE reference_checks;
CREATE TABLE reference_checks (
    run_id INTEGER PRIMARY KEY REFERENCES suspects,
    reference_id INTEGER NOT NULL REFERENCES results,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO reference_checks
    SELECT run_id, reference_id, p.uuid, p.station, p.at, place
    FROM old CROSS JOIN placed p ON table_name = 'reference_checks' AND row = run_id;
DROP TABLE old;
CREATE UNIQUE INDEX reference_checks_by_uuid ON reference_checks (uuid);

CREATE TEMP TABLE old AS SELECT * FROM voids;
DROP TABLE voids;
-- A person's corrections to a run.
CREATE TABLE voids (
    run_id INTEGER PRIMARY KEY REFERENCES runs,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL,
    place INTEGER NOT NULL,
    reference_id INTEGER REFERENCES runs -- the failed reference run that was the reason
) STRICT;
INSERT INTO voids
    SELECT run_id, p.uuid, old.station, old.at, operator, reason, place, NULL
    FROM old CROSS JOIN placed p ON table_name = 'voids' AND row = run_id;
DROP TABLE old;
CREATE UNIQUE INDEX voids_by_uuid ON voids (uuid);

CREATE TEMP TABLE old AS SELECT * FROM confirmations;
DROP TABLE confirmations;
-- An ERROR with no answer from the socket that somebody has confirmed as NG, no function.
CREATE TABLE confirmations (
    run_id INTEGER PRIMARY KEY REFERENCES results,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO confirmations
    SELECT run_id, p.uuid, old.station, old.at, operator, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'confirmations' AND row = run_id;
DROP TABLE old;
CREATE UNIQUE INDEX confirmations_by_uuid ON confirmations (uuid);

CREATE TEMP TABLE old AS SELECT * FROM touch_tests;
DROP TABLE touch_tests;
-- A touch panel's targets, pressed after a run. Only a test that was finished is stored.
CREATE TABLE touch_tests (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    run_id INTEGER NOT NULL REFERENCES runs,
    passed INTEGER NOT NULL,
    faults INTEGER NOT NULL, -- 1 swapped, 2 X mirrored, 4 Y mirrored, 8 not following the targets
    place INTEGER NOT NULL
) STRICT;
INSERT INTO touch_tests
    SELECT id, p.uuid, old.station, old.at, operator, run_id, passed, faults, place
    FROM old CROSS JOIN placed p ON table_name = 'touch_tests' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX touch_tests_by_uuid ON touch_tests (uuid);
CREATE INDEX touch_tests_by_run ON touch_tests (run_id);

CREATE TEMP TABLE old AS SELECT * FROM answers;
DROP TABLE answers;
-- In the next three, run_id is the unit's latest run that had come to PASS or NG.
-- The operator's answers to patterns and checklist groups. Of one run, the latest of a name counts.
CREATE TABLE answers (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER NOT NULL REFERENCES runs,
    name TEXT NOT NULL,
    answer TEXT NOT NULL,
    clause TEXT CHECK ((clause IS NOT NULL) = (answer = 'NG')),
    note TEXT,
    place INTEGER NOT NULL,
    source TEXT NOT NULL -- person, file or camera
) STRICT;
INSERT INTO answers
    SELECT id, p.uuid, old.station, old.at, operator, unit_id, run_id, name, answer, clause, note,
        place, 'person'
    FROM old CROSS JOIN placed p ON table_name = 'answers' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX answers_by_uuid ON answers (uuid);
CREATE INDEX answers_by_unit ON answers (unit_id);

CREATE TEMP TABLE old AS SELECT * FROM listings;
DROP TABLE listings;
-- A unit's rows in one imported file. The latest supersedes the earlier ones.
CREATE TABLE listings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER REFERENCES runs,
    answered INTEGER NOT NULL, -- 0 if it only takes the earlier ones back
    file TEXT,
    note TEXT,
    reason TEXT,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO listings
    SELECT id, p.uuid, old.station, old.at, operator, unit_id, run_id, answered, file, note, reason,
        place
    FROM old CROSS JOIN placed p ON table_name = 'listings' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX listings_by_uuid ON listings (uuid);
CREATE INDEX listings_by_unit ON listings (unit_id);

CREATE TEMP TABLE old AS SELECT * FROM findings;
DROP TABLE findings;
CREATE TABLE findings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER REFERENCES runs,
    listing_id INTEGER REFERENCES listings, -- NULL if it was logged at the station
    defect TEXT NOT NULL, -- a measured kind, or a clause's number
    length_nm INTEGER,
    width_nm INTEGER,
    depth_nm INTEGER,
    x_nm INTEGER,
    y_nm INTEGER,
    dot_column INTEGER,
    dot_row INTEGER,
    note TEXT,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO findings
    SELECT id, p.uuid, old.station, old.at, operator, unit_id, run_id, listing_id, defect,
        length_nm, width_nm, depth_nm, x_nm, y_nm, dot_column, dot_row, note, place
    FROM old CROSS JOIN placed p ON table_name = 'findings' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX findings_by_uuid ON findings (uuid);
CREATE INDEX findings_by_unit ON findings (unit_id);

CREATE TEMP TABLE old AS SELECT * FROM rulings;
DROP TABLE rulings;
-- On findings that the tables leave to the operator. The latest counts.
CREATE TABLE rulings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    finding_id INTEGER NOT NULL REFERENCES findings,
    ruling TEXT NOT NULL CHECK (ruling IN ('PASS', 'NG')),
    reason TEXT,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO rulings
    SELECT id, p.uuid, old.station, old.at, operator, finding_id, ruling, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'rulings' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX rulings_by_uuid ON rulings (uuid);
CREATE INDEX rulings_by_finding ON rulings (finding_id);

CREATE TEMP TABLE old AS SELECT * FROM withdrawals;
DROP TABLE withdrawals;
-- Findings that were logged by mistake.
CREATE TABLE withdrawals (
    finding_id INTEGER PRIMARY KEY REFERENCES findings,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO withdrawals
    SELECT finding_id, p.uuid, old.station, old.at, operator, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'withdrawals' AND row = finding_id;
DROP TABLE old;
CREATE UNIQUE INDEX withdrawals_by_uuid ON withdrawals (uuid);

CREATE TEMP TABLE old AS SELECT * FROM readings;
DROP TABLE readings;
-- Readings outside the automatic test, in the unit of the lot's limit of that name.
CREATE TABLE readings (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units,
    run_id INTEGER REFERENCES runs, -- the unit's latest that had come to PASS or NG
    name TEXT NOT NULL,
    value_millionths INTEGER NOT NULL,
    instrument TEXT, -- that it was typed in from; NULL if the station measured it
    reason TEXT, -- of a correction
    place INTEGER NOT NULL
) STRICT;
INSERT INTO readings
    SELECT id, p.uuid, old.station, old.at, operator, unit_id, run_id, name, value_millionths,
        instrument, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'readings' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX readings_by_uuid ON readings (uuid);
CREATE INDEX readings_by_unit ON readings (unit_id);

CREATE TEMP TABLE old AS SELECT * FROM reading_withdrawals;
DROP TABLE reading_withdrawals;
-- Readings that were corrected or taken back.
CREATE TABLE reading_withdrawals (
    reading_id INTEGER PRIMARY KEY REFERENCES readings,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO reading_withdrawals
    SELECT reading_id, p.uuid, old.station, old.at, operator, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'reading_withdrawals' AND row = reading_id;
DROP TABLE old;
CREATE UNIQUE INDEX reading_withdrawals_by_uuid ON reading_withdrawals (uuid);

CREATE TEMP TABLE old AS SELECT * FROM rohs;
DROP TABLE rohs;
-- A lot's restricted substances. Of one substance and basis, the latest counts.
CREATE TABLE rohs (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    substance TEXT NOT NULL,
    basis TEXT NOT NULL CHECK (basis IN ('declared', 'measured')),
    ppm_millionths INTEGER, -- NULL if it is declared within the limit, or was not detected
    source TEXT NOT NULL, -- the supplier's document, or the instrument or laboratory
    reason TEXT, -- of a correction
    place INTEGER NOT NULL
) STRICT;
INSERT INTO rohs
    SELECT id, p.uuid, old.station, old.at, operator, lot_id, substance, basis, ppm_millionths,
        source, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'rohs' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX rohs_by_uuid ON rohs (uuid);
CREATE INDEX rohs_by_lot ON rohs (lot_id);

CREATE TEMP TABLE old AS SELECT * FROM qualifications;
DROP TABLE qualifications;
-- Samples that go through one reliability test of the profile. Its runs are of no unit.
CREATE TABLE qualifications (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    name TEXT NOT NULL UNIQUE,
    part TEXT NOT NULL,
    test TEXT NOT NULL,
    lot_id INTEGER REFERENCES lots,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO qualifications
    SELECT id, p.uuid, old.station, old.at, name, part, test, lot_id, simulated, profile_id,
        criteria_id, place
    FROM old CROSS JOIN placed p ON table_name = 'qualifications' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX qualifications_by_uuid ON qualifications (uuid);

CREATE TEMP TABLE old AS SELECT * FROM qualification_entries;
DROP TABLE qualification_entries;
CREATE TABLE qualification_entries (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    qualification_id INTEGER NOT NULL REFERENCES qualifications,
    kind TEXT NOT NULL,
    serial TEXT CHECK ((serial IS NULL) = (kind IN ('opening', 'start', 'end'))),
    happened_at TEXT CHECK ((happened_at IS NOT NULL) = (kind IN ('start', 'end'))),
    run_id INTEGER REFERENCES runs CHECK ((run_id IS NOT NULL) = (kind = 'run')),
    ruling TEXT NOT NULL CHECK (ruling IN ('NONE', 'PASS', 'NG')),
    note TEXT,
    place INTEGER NOT NULL,
    plain_serial TEXT
) STRICT;
INSERT INTO qualification_entries
    SELECT id, p.uuid, old.station, old.at, operator, qualification_id, kind, serial, happened_at,
        run_id, ruling, note, place, plain_serial(serial)
    FROM old CROSS JOIN placed p ON table_name = 'qualification_entries' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX qualification_entries_by_uuid ON qualification_entries (uuid);
CREATE INDEX entries_by_qualification ON qualification_entries (qualification_id);

CREATE TEMP TABLE old AS SELECT * FROM qualification_voids;
DROP TABLE qualification_voids;
CREATE TABLE qualification_voids (
    entry_id INTEGER PRIMARY KEY REFERENCES qualification_entries,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO qualification_voids
    SELECT entry_id, p.uuid, old.station, old.at, operator, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'qualification_voids' AND row = entry_id;
DROP TABLE old;
CREATE UNIQUE INDEX qualification_voids_by_uuid ON qualification_voids (uuid);

CREATE TEMP TABLE old AS SELECT * FROM closings;
DROP TABLE closings;
-- What a lot came to, with the parts closed_classes and closed_units.
CREATE TABLE closings (
    lot_id INTEGER PRIMARY KEY REFERENCES lots,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    verdict TEXT NOT NULL,
    units INTEGER NOT NULL, -- that have a verdict
    ng INTEGER NOT NULL,
    place INTEGER NOT NULL,
    rules INTEGER NOT NULL, -- the version of the rules that decided it
    reason TEXT
) STRICT;
INSERT INTO closings
    SELECT lot_id, p.uuid, old.station, old.at, operator, verdict, units, ng, place, 1, NULL
    FROM old CROSS JOIN placed p ON table_name = 'closings' AND row = lot_id;
DROP TABLE old;
CREATE UNIQUE INDEX closings_by_uuid ON closings (uuid);

CREATE TEMP TABLE old AS SELECT * FROM switch_events;
DROP TABLE switch_events;
-- The results of first submissions, and people's decisions. The switching state is what they add
-- up to.
CREATE TABLE switch_events (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    supplier TEXT NOT NULL,
    supplier_key TEXT NOT NULL,
    part TEXT NOT NULL,
    class TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    event TEXT NOT NULL,
    severity TEXT NOT NULL,
    inspected INTEGER NOT NULL,
    defectives INTEGER NOT NULL,
    lot_id INTEGER REFERENCES lots, -- NULL for a decision
    reason TEXT,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO switch_events
    SELECT id, p.uuid, old.station, old.at, operator, supplier, supplier_key, part, class,
        simulated, event, severity, inspected, defectives, lot_id, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'switch_events' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX switch_events_by_uuid ON switch_events (uuid);
CREATE INDEX switch_events_by_key ON switch_events (supplier_key, part, class, simulated);

CREATE TEMP TABLE old AS SELECT * FROM feedback;
DROP TABLE feedback;
-- An engineer's answers to a lot's feedback sheet. Of one line, the latest counts.
CREATE TABLE feedback (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    line TEXT NOT NULL, -- its short name
    mark TEXT NOT NULL,
    remark TEXT,
    reason TEXT,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO feedback
    SELECT id, p.uuid, old.station, old.at, operator, lot_id, line, mark, remark, reason, place
    FROM old CROSS JOIN placed p ON table_name = 'feedback' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX feedback_by_uuid ON feedback (uuid);
CREATE INDEX feedback_by_lot ON feedback (lot_id, line);

CREATE TEMP TABLE old AS SELECT * FROM soaks;
DROP TABLE soaks;
-- A module that is kept running for a stated time.
CREATE TABLE soaks (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    operator TEXT NOT NULL,
    part TEXT NOT NULL,
    serial TEXT NOT NULL,
    simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)), -- and so is its time
    adapter TEXT NOT NULL,
    fixture TEXT NOT NULL,
    profile_id INTEGER NOT NULL REFERENCES documents,
    criteria_id INTEGER NOT NULL REFERENCES documents,
    duration_ms INTEGER NOT NULL CHECK (duration_ms > 0),
    interval_ms INTEGER NOT NULL CHECK (interval_ms > 0), -- between tests
    dwell_ms INTEGER NOT NULL CHECK (dwell_ms > 0), -- of one pattern
    place INTEGER NOT NULL,
    plain_serial TEXT NOT NULL
) STRICT;
INSERT INTO soaks
    SELECT id, p.uuid, old.station, old.at, operator, part, serial, simulated, adapter, fixture,
        profile_id, criteria_id, duration_ms, interval_ms, dwell_ms, place, plain_serial(serial)
    FROM old CROSS JOIN placed p ON table_name = 'soaks' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX soaks_by_uuid ON soaks (uuid);

CREATE TEMP TABLE old AS SELECT * FROM soak_events;
DROP TABLE soak_events;
-- Its log. A test is entered as it begins, so a soak's failures are those of its runs' results.
CREATE TABLE soak_events (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    soak_id INTEGER NOT NULL REFERENCES soaks,
    kind TEXT NOT NULL,
    counted_ms INTEGER NOT NULL, -- so far, by a monotonic clock
    run_id INTEGER REFERENCES runs CHECK ((run_id IS NOT NULL) = (kind = 'test')),
    gap_ms INTEGER, -- of the gap that it is back from, if one process saw all of it
    operator TEXT, -- who ended it
    text TEXT, -- a gap's cause, or why it was ended
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    place INTEGER NOT NULL
) STRICT;
INSERT INTO soak_events
    SELECT id, old.at, soak_id, kind, counted_ms, run_id, gap_ms, operator, text, p.uuid, p.station,
        place
    FROM old CROSS JOIN placed p ON table_name = 'soak_events' AND row = id;
DROP TABLE old;
CREATE UNIQUE INDEX soak_events_by_uuid ON soak_events (uuid);
CREATE INDEX soak_events_in_order ON soak_events (soak_id, place);
CREATE INDEX soak_events_by_kind ON soak_events (soak_id, kind, place);

DROP TABLE placed;

-- These parts get a position, like all others. The key stands first, or SQLite 3.40 calls it damage.
CREATE TEMP TABLE old AS SELECT * FROM closed_units;
DROP TABLE closed_units;
CREATE TABLE closed_units (
    lot_id INTEGER NOT NULL REFERENCES closings,
    position INTEGER NOT NULL,
    unit_id INTEGER NOT NULL UNIQUE REFERENCES units,
    verdict TEXT NOT NULL,
    clauses TEXT NOT NULL, -- that it fails, with spaces between
    -- The rest is NULL in a row from format 1.
    first_verdict TEXT,
    reference TEXT, -- whether a reference module had confirmed its NG
    counted_as TEXT, -- the class that it is a defective of, if any
    outside_sample INTEGER,
    PRIMARY KEY (lot_id, position) -- which is its position in the sample
) STRICT, WITHOUT ROWID;
INSERT INTO closed_units (lot_id, position, unit_id, verdict, clauses) SELECT coalesce(lot_id, 0),
    row_number() OVER (PARTITION BY lot_id ORDER BY unit_id) - 1, unit_id, verdict, clauses
    FROM old LEFT JOIN units ON id = unit_id;
DROP TABLE old;

CREATE TEMP TABLE old AS SELECT * FROM feedback_sizes;
DROP TABLE feedback_sizes;
CREATE TABLE feedback_sizes (
    feedback_id INTEGER NOT NULL REFERENCES feedback,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    value_millionths INTEGER NOT NULL,
    PRIMARY KEY (feedback_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO feedback_sizes SELECT feedback_id,
    row_number() OVER (PARTITION BY feedback_id ORDER BY name) - 1, name, value_millionths FROM old;
DROP TABLE old;

CREATE TEMP TABLE old AS SELECT * FROM qualification_conditions;
DROP TABLE qualification_conditions;
CREATE TABLE qualification_conditions (
    entry_id INTEGER NOT NULL REFERENCES qualification_entries,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    value_millionths INTEGER NOT NULL, -- yes is 1, and no is 0
    PRIMARY KEY (entry_id, position)
) STRICT, WITHOUT ROWID;
INSERT INTO qualification_conditions SELECT entry_id,
    row_number() OVER (PARTITION BY entry_id ORDER BY name) - 1, name, value_millionths FROM old;
DROP TABLE old;

-- A diagnosis is its code and its facts. Both are NULL in a row from format 1, which has `format`.
ALTER TABLE diagnoses ADD COLUMN code TEXT;
ALTER TABLE diagnoses ADD COLUMN facts TEXT;

-- What runs have shown of their fixture: a station, an adapter and a wiring's name.
CREATE TABLE fixture_events (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    run_id INTEGER NOT NULL REFERENCES runs,
    adapter TEXT NOT NULL,
    wiring TEXT NOT NULL,
    kind TEXT NOT NULL,
    pace INTEGER CHECK ((pace IS NOT NULL) = (kind = 'paced')) -- 0 is the fastest
) STRICT;
CREATE UNIQUE INDEX fixture_events_by_uuid ON fixture_events (uuid);
CREATE INDEX fixture_events_by_kind ON fixture_events (station, adapter, wiring, kind, place);
CREATE INDEX runs_by_fixture ON runs (wiring_id, adapter, station, place);

-- Of an NG, the reference run that had proved its fixture by then.
ALTER TABLE results ADD COLUMN proof_id INTEGER REFERENCES runs;

-- These are NULL in a lot of format 1, whose standard is MIL-STD-105E.
ALTER TABLE lots ADD COLUMN standard TEXT;
ALTER TABLE lots ADD COLUMN rules INTEGER; -- their version when it was opened
ALTER TABLE lots ADD COLUMN alike_supplier TEXT; -- another, that may be the same

-- Which earlier listings it supersedes. NULL is 'all'.
ALTER TABLE listings ADD COLUMN scope TEXT;
-- The day on which its instrument's calibration had run out, if it had.
ALTER TABLE readings ADD COLUMN overdue_since TEXT;

-- A unit that had left its lot has come back, and stands last in the sample.
CREATE TABLE unit_returns (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    unit_id INTEGER NOT NULL REFERENCES units
) STRICT;
CREATE UNIQUE INDEX unit_returns_by_uuid ON unit_returns (uuid);
CREATE INDEX unit_returns_by_unit ON unit_returns (unit_id, place);

-- An NG stands, although the reference module failed after it.
CREATE TABLE upholdings (
    run_id INTEGER PRIMARY KEY REFERENCES results,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT
) STRICT;
CREATE UNIQUE INDEX upholdings_by_uuid ON upholdings (uuid);

-- What a lot has come to, whenever that changed. With the parts decided_classes.
CREATE TABLE decisions (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    verdict TEXT NOT NULL,
    disputed INTEGER NOT NULL, -- the reference module has refuted one of its NGs
    discontinued INTEGER NOT NULL -- it was accepted while its supplier was
) STRICT;
CREATE UNIQUE INDEX decisions_by_uuid ON decisions (uuid);
CREATE INDEX decisions_by_lot ON decisions (lot_id, place);

CREATE TABLE decided_classes (
    decision_id INTEGER NOT NULL REFERENCES decisions,
    position INTEGER NOT NULL,
    result TEXT NOT NULL,
    severity TEXT NOT NULL,
    inspected INTEGER NOT NULL,
    defectives INTEGER NOT NULL,
    score INTEGER NOT NULL, -- what it adds to the switching score of ISO 2859-1; 0 resets that
    PRIMARY KEY (decision_id, position)
) STRICT, WITHOUT ROWID;

-- The latest takes the place of the lot's size, and its parts resized_plans that of the plans.
CREATE TABLE resizes (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    size INTEGER NOT NULL CHECK (size > 0)
) STRICT;
CREATE UNIQUE INDEX resizes_by_uuid ON resizes (uuid);
CREATE INDEX resizes_by_lot ON resizes (lot_id, place);

CREATE TABLE resized_plans (
    resize_id INTEGER NOT NULL REFERENCES resizes,
    position INTEGER NOT NULL,
    class TEXT NOT NULL,
    aql_millionths INTEGER NOT NULL,
    severity TEXT NOT NULL,
    code_letter TEXT NOT NULL,
    sample_size INTEGER NOT NULL,
    accept INTEGER NOT NULL,
    reject INTEGER NOT NULL,
    PRIMARY KEY (resize_id, position)
) STRICT, WITHOUT ROWID;

-- What is done with the units of a rejected lot.
CREATE TABLE dispositions (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL,
    lot_id INTEGER NOT NULL REFERENCES lots,
    kind TEXT NOT NULL,
    quantity INTEGER NOT NULL CHECK (quantity > 0),
    replaces INTEGER NOT NULL -- all earlier ones of the lot
) STRICT;
CREATE UNIQUE INDEX dispositions_by_uuid ON dispositions (uuid);
CREATE INDEX dispositions_by_lot ON dispositions (lot_id, place);

-- A request to the supplier for corrective action, or its reply.
CREATE TABLE requests (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    operator TEXT NOT NULL,
    note TEXT,
    lot_id INTEGER NOT NULL REFERENCES lots,
    kind TEXT NOT NULL,
    due TEXT, -- the day by which the reply is due; of a reply, by which its action is
    cause TEXT,
    action TEXT
) STRICT;
CREATE UNIQUE INDEX requests_by_uuid ON requests (uuid);
CREATE INDEX requests_by_lot ON requests (lot_id, place);

-- The latest of an instrument holds.
CREATE TABLE calibrations (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    operator TEXT NOT NULL,
    note TEXT,
    instrument TEXT NOT NULL,
    calibrated TEXT, -- a day
    due TEXT NOT NULL -- the last day on which it holds
) STRICT;
CREATE UNIQUE INDEX calibrations_by_uuid ON calibrations (uuid);

-- Two names are one supplier.
CREATE TABLE supplier_merges (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL,
    station TEXT NOT NULL,
    at TEXT NOT NULL,
    place INTEGER NOT NULL,
    operator TEXT NOT NULL,
    reason TEXT NOT NULL,
    supplier TEXT NOT NULL,
    merged_into TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX supplier_merges_by_uuid ON supplier_merges (uuid);
