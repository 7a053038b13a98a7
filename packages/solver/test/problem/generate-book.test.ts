import { expect, test } from "vitest";
import { BOOK_KINDS, generateBook, parseProblem } from "../../src/index.ts";

test.each(BOOK_KINDS)("a %s book is a sound problem file", (kind) => {
  const book = generateBook(kind, 1);
  expect(parseProblem(book).orders).toHaveLength(book.orders.length);
});

test("the seed decides the book", () => {
  expect(generateBook("paper", 7)).toEqual(generateBook("paper", 7));
  expect(generateBook("paper", 7).orders).not.toEqual(generateBook("paper", 8).orders);
});

test("only shared books have lines that share a pattern", () => {
  const castings = (kind) => new Set(generateBook(kind, 1).orders.map((line) => line.casting)).size;
  expect([castings("paper"), castings("shared")]).toEqual([600, 550]);
});
