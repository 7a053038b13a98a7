-- Fills the new tables and columns from what release 1.0.0 stored.

-- Notes in changed_records the keys of the rows that a statement wrote. Its argument is the key's column.
CREATE OR REPLACE FUNCTION note_changed_records() RETURNS trigger LANGUAGE plpgsql AS $note$
BEGIN
  EXECUTE format(
    'INSERT INTO changed_records (revision, table_name, keys)
     SELECT revision, $1, keys FROM settings, (SELECT array_agg(%I::text) AS keys FROM written) noted
     WHERE keys IS NOT NULL',
    TG_ARGV[0]) USING TG_TABLE_NAME;
  RETURN NULL;
END $note$;
-- Every table that an order line is read from must be noted: call this for one that joins them.
CREATE OR REPLACE PROCEDURE note_changes_of(noted regclass, key_column text) LANGUAGE plpgsql AS $notes$
DECLARE event text;
BEGIN
  FOREACH event IN ARRAY ARRAY['insert', 'update', 'delete'] LOOP
    EXECUTE format(
      'CREATE TRIGGER note_%s AFTER %1$s ON %s REFERENCING %s TABLE AS written
       FOR EACH STATEMENT EXECUTE FUNCTION note_changed_records(%L)',
      event, noted, CASE event WHEN 'delete' THEN 'OLD' ELSE 'NEW' END, key_column);
  END LOOP;
END $notes$;
CALL note_changes_of('order_lines', 'id');
CALL note_changes_of('customers', 'code');
CALL note_changes_of('castings', 'code');
CALL note_changes_of('family_grades', 'grade');
-- Connections that were deleted, and whose lines another source may now take over.
INSERT INTO retired_sources (name)
SELECT DISTINCT key FROM audit_log
WHERE subject = 'erp' AND action = 'delete' AND key NOT IN (SELECT name FROM erp_connections);

-- The spares that go with so many pieces of a casting. A single piece gets none.
CREATE OR REPLACE FUNCTION scrap_spares(pieces integer, casting text) RETURNS integer LANGUAGE plpgsql STABLE AS $spares$
BEGIN
  IF pieces < 2 THEN RETURN 0; END IF;
  RETURN coalesce((SELECT ceil(pieces / (1 - scrap_allowance)) - pieces FROM castings
    WHERE code = casting AND scrap_allowance > 0), 0);
END $spares$;
-- With nothing returned, spare or from stock, and no allowance, this is the figure that release 1.0.0 stored.
CREATE OR REPLACE FUNCTION count_open_pieces() RETURNS trigger LANGUAGE plpgsql AS $open$
DECLARE
  wanted integer := NEW.ordered_pieces - NEW.stock_pieces;
  done integer := NEW.elsewhere_pieces + NEW.good_pieces - NEW.returned_pieces - NEW.spare_pieces;
  lacking integer := wanted - greatest(0, done);
BEGIN
  IF lacking > 0 THEN wanted := wanted + NEW.added_spares + scrap_spares(lacking, NEW.casting); END IF;
  NEW.open_pieces := greatest(0, wanted - greatest(0, done + NEW.released_pieces));
  RETURN NEW;
END $open$;
CREATE OR REPLACE FUNCTION recount_open_pieces() RETURNS trigger LANGUAGE plpgsql AS $recount$
BEGIN
  UPDATE order_lines SET open_pieces = open_pieces WHERE casting = NEW.code AND open_pieces + released_pieces > 0;
  RETURN NULL;
END $recount$;
CREATE TRIGGER recount_open_pieces AFTER UPDATE OF scrap_allowance ON castings
FOR EACH ROW WHEN (OLD.scrap_allowance <> NEW.scrap_allowance) EXECUTE FUNCTION recount_open_pieces();
CREATE TRIGGER count_open_pieces BEFORE INSERT OR UPDATE ON order_lines
FOR EACH ROW EXECUTE FUNCTION count_open_pieces();
-- A line that was on hold when an import closed it is held again if it returns.
UPDATE order_lines SET was_held = true
WHERE status = 'closed' AND 'held' = (
  SELECT before ->> 'status' FROM audit_log
  WHERE subject = 'orderLine' AND key = order_lines.id AND after ->> 'status' = 'closed'
  ORDER BY id DESC LIMIT 1);
-- An order sheet that still gives a casting's former weight does not undo its correction.
UPDATE castings SET replaced_values = former.weights
FROM (
  SELECT key, jsonb_agg(DISTINCT jsonb_build_object('field', 'pouredKg', 'value', before -> 'pouredKg', 'isTyped', false)) AS weights
  FROM audit_log JOIN castings ON code = key
  WHERE subject = 'casting' AND action = 'update' AND (before ->> 'pouredKg')::numeric <> poured_kg
  GROUP BY key) former
WHERE former.key = code;
-- The planner knows nothing of an index on an expression until its table is analysed.
-- An empty table is left out: once it is known to be empty, each check of a foreign key reads all of it,
-- for as long as the transaction that fills it lasts.
DO $analyse$ BEGIN
  IF EXISTS (SELECT FROM order_lines) THEN ANALYZE order_lines; END IF;
  IF EXISTS (SELECT FROM castings) THEN ANALYZE castings; END IF;
  IF EXISTS (SELECT FROM customers) THEN ANALYZE customers; END IF;
END $analyse$;
-- Release 1.0.0 never moved a heat, so each of its events found the heat where it stands now.
UPDATE heat_events SET state = jsonb_build_object(
  'date', heats.date, 'furnace', heats.furnace, 'sequence', heats.sequence, 'with', NULL,
  'meltGrade', NULL, 'failed', false, 'tappedKg', NULL, 'reportedPiggedKg', NULL)
FROM heats WHERE heats.number = heat_events.heat_number;
UPDATE heat_items SET cavities = (pieces + surplus_pieces) / molds WHERE pieces + surplus_pieces <> molds;
-- Set-up copied its furnace's capacity into each family. Where nobody has typed one since, and no furnace holds more,
-- the family follows the furnaces from now on, which changes no plan.
ALTER TABLE families ALTER COLUMN capacity_kg DROP NOT NULL;
UPDATE families SET capacity_kg = NULL
WHERE capacity_kg = (SELECT max(capacity_kg) FROM (
    SELECT capacity_kg FROM furnaces UNION ALL SELECT capacity_kg FROM furnace_changes) sizes)
  AND (SELECT (at, action) FROM audit_log
    WHERE subject = 'family' AND key = families.code AND after -> 'capacityKg' IS NOT NULL ORDER BY id DESC LIMIT 1)
  IN (SELECT (at, action) FROM audit_log WHERE subject = 'furnace' AND action = 'create');
