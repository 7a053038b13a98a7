/** What the demo foundry is made of. The grades are real ones, grouped as near equivalents; the firms are made up. */

export interface DemoFamily {
  code: string;
  name: string;
  grades: string[];
  /** How often it is ordered, against the others. */
  share: number;
}

function family(code: string, name: string, share: number, grades: string): DemoFamily {
  return { code, name, share, grades: grades.split(" ") };
}

/** In melt order: from irons and plain steels to the highest alloys. */
export const ALLOY_GROUPS: DemoFamily[][] = [
  [
    family("GI150", "Grey iron 150", 1, "HT150 EN-GJL-150"),
    family("GI200", "Grey iron 200", 10, "HT200 EN-GJL-200"),
    family("GI250", "Grey iron 250", 16, "HT250 EN-GJL-250"),
    family("GI300", "Grey iron 300", 2, "HT300 EN-GJL-300"),
    family("CGI", "Compacted graphite iron", 1, "RuT400"),
    family("DI400", "Ductile iron 400", 3, "QT400-18 QT400-15"),
    family("DI450", "Ductile iron 450", 14, "QT450-10"),
    family("DI500", "Ductile iron 500", 10, "QT500-7"),
    family("DI600", "Ductile iron 600", 4, "QT600-3"),
    family("DI700", "Ductile iron 700", 1, "QT700-2"),
  ],
  [
    family("CS0", "Soft carbon steel", 2, "ZG200-400 WCA"),
    family("CS1", "Carbon steel", 40, "WCB ZG230-450 GP240GH"),
    family("CS2", "Medium carbon steel", 20, "ZG270-500 ZG310-570"),
    family("CS3", "High carbon steel", 1, "ZG340-640"),
    family("CS4", "Carbon-manganese steel", 3, "WCC GP280GH"),
    family("LT1", "Low-temperature steel", 12, "LCB LCC G20Mn5"),
  ],
  [
    family("LT2", "2.5 % nickel steel", 1, "LC2"),
    family("LT3", "3.5 % nickel steel", 1, "LC3"),
    family("MO", "Carbon-molybdenum steel", 1, "WC1 G20Mo5"),
    family("SIMN", "Silicon-manganese steel", 1, "ZG35SiMn"),
    family("CM1", "1.25 Cr-Mo steel", 8, "WC6 G17CrMo5-5"),
    family("CM2", "2.25 Cr-Mo steel", 5, "WC9"),
    family("CM35", "Cr-Mo steel, 0.35 C", 5, "ZG35CrMo"),
    family("CM42", "Cr-Mo steel, 0.42 C", 4, "ZG42CrMo"),
    family("CMV", "Cr-Mo-V steel", 1, "ZG15Cr1Mo1V"),
    family("NCM", "Ni-Cr-Mo steel", 1, "ZG34Cr2Ni2Mo"),
  ],
  [
    family("CM5", "5 Cr steel", 1, "C5"),
    family("CM9", "9 Cr steel", 1, "C12"),
    family("CM91", "9 Cr-V steel", 1, "C12A"),
    family("MN13", "Manganese steel", 10, "ZG120Mn13"),
    family("MN13C", "Manganese-chromium steel", 2, "ZG120Mn13Cr2"),
    family("MN18", "18 % manganese steel", 1, "ZG120Mn18Cr2"),
    family("WI15", "15 Cr white iron", 1, "BTMCr15"),
    family("WI26", "26 Cr white iron", 1, "BTMCr26"),
    family("SS13", "13 Cr stainless", 1, "CA15"),
    family("SS134", "13-4 stainless", 4, "CA6NM"),
  ],
  [
    family("SS304", "18-8 stainless", 14, "CF8 CF3"),
    family("SS316", "18-8 Mo stainless", 18, "CF8M CF3M"),
    family("SS347", "Stabilised stainless", 1, "CF8C"),
    family("SS317", "High-Mo stainless", 1, "CG8M CG3M"),
    family("DX22", "Duplex stainless", 2, "CD3MN"),
    family("DX25", "Super duplex stainless", 1, "CE3MN"),
    family("HK", "Heat-resistant steel", 1, "HK40"),
    family("A20", "Alloy 20", 1, "CN7M"),
  ],
];

export interface PartKind {
  prefix: string;
  name: string;
  fromKg: number;
  toKg: number;
  share: number;
  /** The family codes that it is made in. */
  families: RegExp;
}

export const PART_KINDS: PartKind[] = [
  {
    prefix: "VB",
    name: "Valve body",
    fromKg: 20,
    toKg: 1500,
    share: 7,
    families: /^(CS|LT|MO|CM[1259V]|CM91|SS|DX|A20|DI4)/,
  },
  { prefix: "PC", name: "Pump casing", fromKg: 50, toKg: 2000, share: 3, families: /^(GI|DI|CS1|SS|DX|WI)/ },
  { prefix: "IM", name: "Impeller", fromKg: 5, toKg: 300, share: 4, families: /^(GI|DI|SS|DX|WI|A20)/ },
  {
    prefix: "BR",
    name: "Bracket",
    fromKg: 2,
    toKg: 80,
    share: 3,
    families: /^(GI|CGI|DI|CS|LT1|SIMN|CM35|CM42|NCM|HK)/,
  },
  { prefix: "MB", name: "Machine base", fromKg: 300, toKg: 3000, share: 1, families: /^(GI|CGI|DI|CS2)/ },
  {
    prefix: "CL",
    name: "Crusher liner",
    fromKg: 50,
    toKg: 1500,
    share: 3,
    families: /^(MN|WI|SIMN|CM35|CM42|NCM)/,
  },
];

/** L and XL are scarce. */
export const FLASKS = [
  { code: "S", name: "400 × 400 mm", toKg: 60, available: 160, holdDays: 0 },
  { code: "M", name: "800 × 600 mm", toKg: 250, available: 70, holdDays: 0 },
  { code: "L", name: "1,200 × 1,000 mm", toKg: 800, available: 12, holdDays: 0 },
  { code: "XL", name: "2,000 × 1,500 mm", toKg: Infinity, available: 6, holdDays: 1 },
];

export const FIRM_NAMES = [
  "Alderbrook",
  "Brackwater",
  "Coldharbor",
  "Dunmarsh",
  "Elmstone",
  "Fernhollow",
  "Graywick",
  "Highmere",
  "Ironvale",
  "Juniper Bay",
  "Kestrel Point",
  "Larchfield",
];
export const FIRM_TRADES = ["Valves", "Pumps", "Mining Equipment", "Machine Works"];
