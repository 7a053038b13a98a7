/** The problems of a run: generated books, or the problem files of a folder. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import {
  BOOK_KINDS,
  generateBook,
  parseProblem,
  type BookKind,
  type Problem,
} from "../packages/solver/src/index.ts";

const VALUE_FILES = ["best-known.json", "values.json"];

export interface Case {
  name: string;
  /** The letters that the name starts with. */
  kind: string;
  source: { file: string } | { kind: BookKind; seed: number };
  /** The optimum or the best known objective, where the folder lists one. */
  listed?: number;
}

type Values = Record<string, { optimum?: number; bestKnown?: number } | undefined>;

function readJson(file: string): unknown {
  const bytes = readFileSync(file);
  return JSON.parse((file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString());
}

export function loadProblem({ source }: Pick<Case, "source">): Problem {
  return "file" in source ? parseProblem(readJson(source.file)) : generateBook(source.kind, source.seed);
}

export function generatedCases(seeds: number): Case[] {
  return BOOK_KINDS.flatMap((kind) =>
    Array.from({ length: seeds }, (_, index) => ({
      name: `${kind}-${index + 1}`,
      kind,
      source: { kind, seed: index + 1 },
    })),
  );
}

/** Values are looked for beside the problem and one folder up. */
function listedValue(file: string, name: string): number | undefined {
  return [dirname(file), dirname(dirname(file))]
    .flatMap((folder) => VALUE_FILES.map((values) => join(folder, values)))
    .filter((values) => existsSync(values))
    .map((values) => (readJson(values) as Values)[name])
    .map((entry) => entry?.optimum ?? entry?.bestKnown)
    .find((value) => value !== undefined);
}

export function casesInFolder(folder: string): Case[] {
  const rankOf = ({ kind }: Case): number =>
    (BOOK_KINDS as readonly string[]).indexOf(kind) + 1 || BOOK_KINDS.length + 1;
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /\.json(\.gz)?$/.test(path) && !VALUE_FILES.includes(basename(path)))
    .sort()
    .map((path) => {
      const file = resolve(folder, path);
      const name = basename(path).replace(/\.json(\.gz)?$/, "");
      return {
        name,
        kind: /^\p{L}+/u.exec(name)?.[0] ?? name,
        source: { file },
        listed: listedValue(file, name),
      };
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
}
