export const BOOK_KINDS = ["paper", "tight", "heavy", "shared", "plant", "group", "tenfold"] as const;
export type BookKind = (typeof BOOK_KINDS)[number];

export interface BookShape {
  lines: number;
  families: number;
  heats: number;
  /** The flask stock, as a multiple of what a day of average pieces takes. */
  flaskSupply: number;
  /** Left out, every line has a casting of its own. */
  castings?: number;
  /** Few, heavy pieces to a heat. */
  heavy?: boolean;
}

export const BOOK_SHAPES: Readonly<Record<BookKind, BookShape>> = {
  paper: { lines: 600, families: 44, heats: 4, flaskSupply: 3 },
  tight: { lines: 600, families: 44, heats: 4, flaskSupply: 0.6 },
  heavy: { lines: 500, families: 12, heats: 10, flaskSupply: 1, heavy: true },
  shared: { lines: 1500, families: 30, heats: 8, flaskSupply: 0.9, castings: 550 },
  plant: { lines: 2500, families: 44, heats: 12, flaskSupply: 0.8 },
  group: { lines: 10_000, families: 100, heats: 24, flaskSupply: 0.8 },
  tenfold: { lines: 25_000, families: 150, heats: 40, flaskSupply: 0.8 },
};
