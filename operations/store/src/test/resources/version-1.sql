-- A store as version 1 of the schema has it. Never edit this: every later release must open it.
PRAGMA application_id = 1413956942;
PRAGMA user_version = 1;
CREATE TABLE record (
  network TEXT NOT NULL, kind TEXT NOT NULL, name TEXT NOT NULL, bits TEXT NOT NULL,
  PRIMARY KEY (network, kind, name)
) WITHOUT ROWID;
CREATE TABLE audit (
  id INTEGER PRIMARY KEY, time TEXT NOT NULL, network TEXT NOT NULL, event TEXT NOT NULL,
  listener INTEGER NOT NULL, subject INTEGER NOT NULL, on_right TEXT NOT NULL,
  call INTEGER NOT NULL
);
INSERT INTO record VALUES
  ('901-1', 'activation', '100 10', '10001000000000'),
  ('901-1', 'late entry', '500', '1011111'),
  ('901-1', 'other late entry', '500', '0011111'),
  ('901-1', 'restrictions', '100', '100010100000000000000000000101010000110000000000000'),
  ('901-1', 'record', 'it''s', '001'),
  ('901-1', 'record', 'empty', '');
INSERT INTO audit VALUES (1, '2026-01-01T12:00:00.123Z', '901-1', 'began', 10, 100, 'LISTEN', 7);
