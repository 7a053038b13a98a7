/** Answers that do not depend on the day on which they are asked for, and that every later version must repeat. */
export const SUMMARY = `{
  orderBook { open { lines pieces } held { lines } }
  families { code }
  heats(limit: 3) { totalCount nodes { number date } }
  plans(filter: { status: RELEASED }, limit: 3) { totalCount nodes { number } }
  users { username role }
}`;
