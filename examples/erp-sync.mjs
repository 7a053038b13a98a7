// Sends an ERP's open order lines to Heatplan, and reads back what was released and poured.
// Usage: HEATPLAN_URL=… HEATPLAN_KEY=… node erp-sync.mjs [CURSOR]

async function ask(query, variables) {
  const response = await fetch(`${process.env.HEATPLAN_URL}/graphql`, {
    method: "POST",
    headers: { authorization: `Bearer ${process.env.HEATPLAN_KEY}`, "content-type": "application/json" },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  const [result] = Object.values(data ?? {});
  const [error] = errors ?? result.errors ?? [];
  if (error) throw new Error(error.message);
  return result;
}

// In real use these come from the ERP's own tables.
const castings = [{ casting: "VB-200", grade: "WCB", pouredKg: 182.5, moldsPerDay: 2 }];
const lines = [
  {
    order: "4711",
    line: "10",
    customer: "C017",
    casting: "VB-200",
    quantity: 6,
    delivered: 1,
    dueDate: "2026-03-09",
  },
];

await ask(
  `mutation ($rows: [CastingRowInput!]!) {
    castingsUpsert(input: { rows: $rows }) { errors { message } }
  }`,
  { rows: castings },
);

const { report } = await ask(
  `mutation ($rows: [OrderLineRowInput!]!) {
    orderLinesUpsert(input: { source: "erp", wholeBook: true, rows: $rows }) {
      report { added changed closed }
      errors { message }
    }
  }`,
  { rows: lines },
);
console.log(`added ${report.added}, changed ${report.changed}, closed ${report.closed}`);

// Keep the cursor with whatever you book, and pass it next time: each event then comes exactly once.
let feed = { cursor: process.argv[2], hasMore: true };
while (feed.hasMore) {
  feed = await ask(
    `query ($after: ID) {
      heatFeed(after: $after) {
        cursor
        hasMore
        events { kind heat { number } items { source lineKey pieces goodChange } }
      }
    }`,
    { after: feed.cursor },
  );
  for (const { kind, heat, items } of feed.events) {
    for (const { lineKey, pieces, goodChange } of items.filter(({ source }) => source === "erp")) {
      console.log(`heat ${heat.number} ${kind}: line ${lineKey}, ${pieces} planned, ${goodChange} more good`);
    }
  }
}
console.log(`cursor ${feed.cursor}`);
