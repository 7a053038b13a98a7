const MB = 1024 * 1024;

/** What one file may hold. Each is far above real use, and is checked before the work that it guards. */
export const LIMITS = {
  fileBytes: 50 * MB,
  unzippedBytes: 250 * MB,
  rows: 200_000,
  /** Filled rows in all sheets together. Short rows take little memory, but each takes time. */
  rowsInFile: 450_000,
  /** Columns to the right of these are not read. */
  columns: 256,
  /** In all sheets of a file together; see `CellBudget` for how they are counted. */
  cells: 8_000_000,
  /** As in Excel. */
  cellLength: 32_767,
  /** An object or a list counts as three. */
  jsonValues: 10_000_000,
  codeLength: 200,
  nameLength: 500,
  pieces: 1_000_000,
  weightKg: 1_000_000,
  /** Working days of lead or wait. */
  moldDays: 60,
  hours: 100_000,
  scrapAllowance: 0.5,
} as const;

export function megabytes(bytes: number): number {
  return Math.ceil(bytes / MB);
}
