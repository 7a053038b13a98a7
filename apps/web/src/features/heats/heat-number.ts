/** The heat number in a URL; 0, which no heat has, for any other text. */
export function heatNumberIn(text: string): number {
  return /^\d{1,9}$/.test(text) ? Number(text) : 0;
}
