/** What one row does to the master data. A value that the row does not give stays as it is. */
import { addTo } from "@heatplan/common";
import type { FlaskNeed, ReplacedValue } from "@heatplan/db";
import {
  type CastingRow,
  codeKey,
  type CustomerRow,
  type FlaskRow,
  type MoldingAreaRow,
  pouredCoversNet,
  type RowError,
} from "@heatplan/intake";
import { initialValues, rowReader } from "../core/plain-fields.ts";
import { isSame } from "../core/same.ts";
import { CASTING_FIELDS, type PlainCasting } from "../master-data/casting-fields.ts";
import { edited } from "../master-data/records.ts";
import { findReplaced, withReplacedValues } from "../master-data/replaced-values.ts";
import { type Staging, remark, type StoredCasting, type StoredCustomer } from "./staging.ts";
import { REMARKS } from "./remarks.ts";

const BLANK_CASTING = {
  code: "",
  ...initialValues<PlainCasting>(CASTING_FIELDS),
  grade: null,
  pouredKg: null,
  pouredEstimated: false,
  flasks: [],
  moldingArea: null,
  replacedValues: [],
  version: 1,
};

const plainValuesOf = rowReader<PlainCasting, CastingRow>(CASTING_FIELDS);

export function castingOrNew(staging: Staging, code: string): StoredCasting {
  return staging.castings.find(code) ?? { ...BLANK_CASTING, code };
}

/** A sheet of castings corrects what order sheets say, and is itself corrected by what a planner types. */
export function stageCastingRow(staging: Staging, row: CastingRow): RowError | undefined {
  const stored = staging.castings.find(row.casting);
  const error = stageCasting(staging, row, ({ isTyped }) => isTyped);
  if (stored && !error) {
    const after = castingOrNew(staging, row.casting);
    staging.castings.put(withReplacedValues(stored, after, false), row.row);
    if (stored.grade !== null && after.grade !== stored.grade)
      remark(staging, REMARKS.castingRegraded, after.code);
  }
  return error;
}

export function stageCasting(
  staging: Staging,
  row: CastingRow,
  outranksRow: (correction: ReplacedValue) => boolean,
): RowError | undefined {
  const before = castingOrNew(staging, row.casting);
  const news = (given: Partial<StoredCasting>): Partial<StoredCasting> => {
    if (before.replacedValues.length === 0) return given;
    const entries = Object.entries(given).filter(([field, value]) => {
      const correction = findReplaced(before, field, value);
      const isOutdated = correction && outranksRow(correction) && !isSame(value, Reflect.get(before, field));
      if (isOutdated) remark(staging, REMARKS.castingCorrectionKept, before.code);
      return !isOutdated;
    });
    return Object.fromEntries(entries);
  };

  // An estimate never replaces a weight that was measured.
  const isMeasured = before.pouredKg !== null && !before.pouredEstimated;
  const given = news(
    Object.assign(plainValuesOf(row), {
      grade: row.grade && staging.spellGrade(row.grade),
      pattern: row.pattern && staging.spellPattern(row.pattern),
      pouredKg: row.isPouredEstimated && isMeasured ? undefined : row.pouredKg,
    }),
  );
  if (given.pouredKg !== undefined) given.pouredEstimated = row.isPouredEstimated ?? false;
  const after = edited(before, given);
  const error = pouredCoversNet({
    row: row.row,
    pouredKg: after.pouredKg ?? undefined,
    netKg: after.netKg ?? undefined,
  });
  if (error) return error;
  if (row.flasks) Object.assign(after, news({ flasks: stageNeeds(staging, row.flasks, row.row) }));
  if (row.moldingArea)
    Object.assign(after, news({ moldingArea: areaCode(staging, row.moldingArea, row.row) }));
  staging.castings.put(after, row.row);
  return undefined;
}

function areaCode(staging: Staging, area: string, row: number): string {
  if (!staging.moldingAreas.find(area)) {
    stageMoldingArea(staging, { row, area });
    remark(staging, REMARKS.areaWithoutHours, area);
  }
  return staging.moldingAreas.find(area)?.code ?? area;
}

export function stageMoldingArea({ moldingAreas }: Staging, row: MoldingAreaRow): undefined {
  const before = moldingAreas.find(row.area) ?? { code: row.area, name: "", hoursPerDay: null, version: 1 };
  moldingAreas.put(edited(before, { name: row.areaName, hoursPerDay: row.hoursPerDay }), row.row);
}

function stageNeeds(staging: Staging, needs: FlaskNeed[], row: number): FlaskNeed[] {
  const counts = new Map<string, number>();
  for (const { flask, count } of needs) {
    if (!staging.flasks.find(flask)) {
      stageFlask(staging, { row, flask });
      remark(staging, REMARKS.flaskUncounted, flask);
    }
    addTo(counts, staging.flasks.find(flask)?.code ?? flask, count);
  }
  return [...counts].map(([flask, count]) => ({ flask, count }));
}

export function stageFlask({ flasks }: Staging, row: FlaskRow): undefined {
  const before = flasks.find(row.flask) ?? {
    code: row.flask,
    name: "",
    available: null,
    holdDays: 0,
    version: 1,
  };
  flasks.put(
    edited(before, { name: row.flaskName, available: row.available, holdDays: row.holdDays }),
    row.row,
  );
}

/** Anyone who may import gives a new customer its credit grade; changing one takes a manager. */
export function stageCustomer(staging: Staging, row: CustomerRow): undefined {
  const { customers, maySetPolicy, memory } = staging;
  if (!customers.find(row.customer) && memory.merged.has(codeKey(row.customer)))
    return void remark(staging, REMARKS.customerMerged, row.customer);
  const before: StoredCustomer = customers.find(row.customer) ?? {
    code: row.customer,
    name: "",
    credit: "C",
    version: 1,
  };
  const keepsCredit = !maySetPolicy && customers.wasStored(before);
  if (keepsCredit && row.credit && row.credit !== before.credit)
    remark(staging, REMARKS.creditKept, before.code);
  customers.put(
    edited(before, { name: row.customerName, credit: keepsCredit ? undefined : row.credit }),
    row.row,
  );
}
