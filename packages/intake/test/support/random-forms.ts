/** Random order books, and the many forms in which people save them. */
import { addDays, randomInteger, randomPick } from "@heatplan/common";
import iconv from "iconv-lite";
import { writeXlsx } from "../../src/index.ts";

const CUSTOMERS = {
  ascii: ["C017", "000482", 'Smith "& Sons", Ltd', "Total", "a;b"],
  western: ["Müller Gießerei", "Aciéries du Rhône", "000482"],
  chinese: ["沈阳重型铸造厂", "中州阀门制造", "000482"],
};

const HEADERS = {
  order: ["order", "Sales Document", "Order No.", "订单号", "单据编号"],
  line: ["line", "Sales Document Item", "行号"],
  customer: ["customer", "Sold-to Party", "客户"],
  credit: ["credit", "Credit Grade", "信用等级"],
  casting: ["casting", "Part Number", "零件号", "物料编码"],
  grade: ["grade", "Alloy", "材质", "牌号"],
  pouredKg: ["poured_UNIT", "Poured weight (UNIT)", "浇注重量（UNIT）"],
  quantity: ["quantity", "Order Quantity (Item)", "Qty", "数量"],
  dueDate: ["due_date", "Delivery Date", "交货日期"],
};

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const DATE_FORMS = [
  { write: (y, m, d) => `${y}-${m}-${d}` },
  { write: (y, m, d) => `${y}-${m}-${d} 00:00:00` },
  { write: (y, m, d) => `${y}/${Number(m)}/${Number(d)}` },
  { write: (y, m, d) => `${y}${m}${d}` },
  { write: (y, m, d) => `${d}.${m}.${y}` },
  { write: (y, m, d) => `${Number(d)}-${MONTHS[m - 1]}-${y.slice(2)}` },
  { write: (y, m, d) => `${MONTHS[m - 1]} ${Number(d)}, ${y}` },
  { write: (y, m, d) => String(Date.UTC(y, m - 1, d) / 86_400_000 + 25_569) },
  { write: (y, m, d) => `${d}/${m}/${y}`, order: "dmy" },
  { write: (y, m, d) => `${Number(m)}/${Number(d)}/${y}`, order: "mdy" },
  { write: (y, m, d) => `${Number(m)}/${Number(d)}/${y.slice(2)}`, order: "mdy" },
];

const ENCODINGS = {
  ascii: ["utf8", "utf16le", "utf16be"],
  western: ["utf8", "utf16le", "windows-1252"],
  chinese: ["utf8", "utf16le", "gbk", "gb18030"],
};

export function randomBook(random) {
  const script = randomPick(random, Object.keys(CUSTOMERS));
  const lines = Array.from({ length: randomInteger(random, 1, 25) }, (_, index) => ({
    order: `00${4500 + Math.floor(index / 3)}`,
    line: String(10 * (index + 1)).padStart(4, "0"),
    customer: randomPick(random, CUSTOMERS[script]),
    credit: randomPick(random, [..."ABCDE"]),
    casting: `VB-${randomInteger(random, 1, 9)}`,
    grade: randomPick(random, ["WCB", "ZG120Mn13", "1.4408"]),
    pouredKg: randomInteger(random, 1, 4000) + randomPick(random, [0, 0.5, 0.25, 0.375]),
    quantity: randomPick(random, [1, 6, 12, 1000, 1375]),
    dueDate: addDays("2026-11-20", randomInteger(random, 0, 90)),
  }));
  return { script, lines };
}

/** The book in a random form, and the answers that its writer would give if asked. */
export async function saveInRandomForm(random, { script, lines }) {
  const pick = (...items) => randomPick(random, items);
  const isWorkbook = random() < 0.2;
  const [decimal, thousands] = pick([".", ""], [".", ","], [",", ""], [",", "."], [",", " "], [".", "'"]);
  const [unit, kgPerUnit] = pick(["kg", 1], ["kg", 1], ["t", 1000], ["lb", 0.45359237]);
  const dates = pick(...DATE_FORMS);

  const number = (value) => {
    if (isWorkbook) return value;
    const [whole, fraction] = String(Number(value.toFixed(6))).split(".");
    return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? decimal + fraction : "");
  };
  const typed = (text) =>
    script === "chinese" && random() < 0.1 ? fullWidth(text) : pick(text, text, ` ${text} `);
  const cellsOf = (line) => ({
    ...line,
    order: typed(line.order),
    casting: typed(line.casting),
    credit: pick(line.credit, line.credit.toLowerCase()),
    pouredKg: number(line.pouredKg / kgPerUnit),
    quantity: number(line.quantity),
    dueDate: isWorkbook ? { date: line.dueDate } : dates.write(...line.dueDate.split("-")),
  });
  const headerOf = (field) => {
    const names = HEADERS[field].filter((name) => script === "chinese" || /^[ -~]+$/.test(name));
    const name = pick(...names).replace("UNIT", unit);
    return pick(name, name.toUpperCase(), `${name} `);
  };

  const fields = Object.keys(HEADERS)
    .map((field) => [random(), field])
    .sort(([a], [b]) => a - b)
    .map(([, field]) => field);
  const rowOf = (cells) => fields.map((field) => cells[field] ?? "");
  const table = [
    ...pick([], [["Open orders, week 47"], []]),
    fields.map(headerOf),
    ...lines.flatMap((line) => [rowOf(cellsOf(line)), ...(random() < 0.1 ? [rowOf({})] : [])]),
    ...pick([], [rowOf({ order: script === "chinese" ? "合计" : "Total", quantity: "99" })]),
  ];

  const encoding = pick(...ENCODINGS[script]);
  const answers = {
    dateOrder: dates.order ?? "dmy",
    decimalMark: decimal === "." ? "point" : "comma",
    encoding,
  };
  if (isWorkbook) return { answers, bytes: await writeXlsx([{ name: "Orders", headers: [], rows: table }]) };
  const addBOM = encoding.startsWith("utf16") || (encoding === "utf8" && random() < 0.5);
  return { answers, bytes: iconv.encode(asText(table, pick), encoding, { addBOM }) };
}

function asText(table, pick) {
  const [separator, lineEnd, quotesAll] = [pick(",", ";", "\t"), pick("\n", "\r\n", "\r"), pick(true, false)];
  const field = (text) =>
    quotesAll || text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = [
    ...pick([], [], [`sep=${separator}`]),
    ...table.map((row) => row.map(field).join(separator)),
  ];
  return lines.join(lineEnd) + pick("", lineEnd);
}

function fullWidth(text) {
  return text.replace(/[!-~]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0));
}
