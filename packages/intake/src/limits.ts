const MB = 1024 * 1024;

/** What one file may hold. Each is far above real use, and is checked before the work that it guards. */
export const LIMITS = {
  fileBytes: 50 * MB,
  unzippedBytes: 250 * MB,
  rows: 200_000,
  /** Columns to the right of these are not read. */
  columns: 256,
  codeLength: 200,
  nameLength: 500,
  pieces: 1_000_000,
  weightKg: 1_000_000,
} as const;

export function megabytes(bytes: number): number {
  return Math.ceil(bytes / MB);
}
