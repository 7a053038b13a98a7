import type { Family } from "../book/shop.ts";

/** Grades close enough in chemistry that foundries often pour them from one heat. A foundry approves its own. */
const NEAR_EQUIVALENTS = [
  ["ZG230-450", "WCB", "GP240GH"],
  ["ZG270-500", "ZG310-570"],
  ["LCB", "LCC", "G20Mn5"],
  ["WC6", "G17CrMo5-5"],
  ["CF8", "CF3"],
  ["CF8M", "CF3M"],
  ["HT200", "EN-GJL-200"],
  ["HT250", "EN-GJL-250"],
  ["QT450-10", "EN-GJS-450-10"],
  ["QT500-7", "EN-GJS-500-7"],
  ["QT600-3", "EN-GJS-600-3"],
];

/** `ASTM A216 Gr. WCB` and `wcb` are one grade, as are `CF-8M` and `CF8M`. */
function bareName(grade: string): string {
  return grade
    .toUpperCase()
    .replace(/^(ASTM|ASME)?\s*S?A\s?\d{3}M?[\s-]+(GR(ADE|\.)?\s*)?(?=\S)/, "")
    .replace(/[\s_-]/g, "");
}

const GROUP_OF = new Map(NEAR_EQUIVALENTS.flatMap((group) => group.map((grade) => [bareName(grade), group])));

/** A family's code never changes, so it does not take over a grade that was typed all in small letters. */
function codeAfter(grade: string): string {
  return grade === grade.toLowerCase() ? grade.toUpperCase() : grade;
}

function kinOf(grade: string): unknown {
  return GROUP_OF.get(bareName(grade)) ?? bareName(grade);
}

/**
 * A family's code for each grade: the family that holds a near equivalent, or else a new one, named after the
 * first of its grades. A grade that is not known to be near another stays alone.
 */
export function proposeFamilies(
  grades: readonly string[],
  families: readonly Pick<Family, "code" | "grades">[],
): Map<string, string> {
  const familyOfKin = new Map(
    families.flatMap(({ code, grades }) => grades.map((grade) => [kinOf(grade), code])),
  );
  return new Map(
    grades.map((grade) => {
      const family = familyOfKin.get(kinOf(grade)) ?? codeAfter(grade);
      familyOfKin.set(kinOf(grade), family);
      return [grade, family];
    }),
  );
}
