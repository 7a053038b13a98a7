/** The names and sizes that synthetic books are made of. */

/** Near-equivalent grades, the most common first. */
export const ALLOYS: readonly { code: string; grades: string[] }[] = [
  { code: "CS1", grades: ["WCB", "ZG230-450", "GP240GH"] },
  { code: "CS2", grades: ["ZG270-500", "ZG310-570"] },
  { code: "SS304", grades: ["CF8", "CF3"] },
  { code: "SS316", grades: ["CF8M", "CF3M"] },
  { code: "DI450", grades: ["QT450-10"] },
  { code: "GI250", grades: ["HT250", "EN-GJL-250"] },
  { code: "LT", grades: ["LCB", "LCC", "G20Mn5"] },
  { code: "MN13", grades: ["ZG120Mn13"] },
  { code: "DI500", grades: ["QT500-7"] },
  { code: "CRMO1", grades: ["WC6", "G17CrMo5-5"] },
  { code: "GI200", grades: ["HT200"] },
  { code: "CRMO35", grades: ["ZG35CrMo"] },
  { code: "CRMO2", grades: ["WC9"] },
  { code: "SS13CR", grades: ["CA6NM"] },
  { code: "DI600", grades: ["QT600-3"] },
  { code: "CRMO42", grades: ["ZG42CrMo"] },
];

/** Part-number prefixes: bracket, impeller, valve body, liner, pump casing, machine base. */
export const PART_TYPES: readonly { prefix: string; fromKg: number; toKg: number }[] = [
  { prefix: "BR", fromKg: 0, toKg: 80 },
  { prefix: "IM", fromKg: 5, toKg: 300 },
  { prefix: "VB", fromKg: 20, toKg: 1500 },
  { prefix: "LN", fromKg: 50, toKg: 1500 },
  { prefix: "PC", fromKg: 50, toKg: 2000 },
  { prefix: "MB", fromKg: 300, toKg: Infinity },
];

export const FLASK_SIZES: readonly { code: string; toKg: number }[] = [
  { code: "XS", toKg: 40 },
  { code: "S", toKg: 100 },
  { code: "M", toKg: 250 },
  { code: "L", toKg: 600 },
  { code: "XL", toKg: 1400 },
  { code: "XXL", toKg: Infinity },
];
