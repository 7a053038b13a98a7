const GROUPED = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const PLAIN = /^-?(\d+[.,]?\d*|[.,]\d+)$/;

/**
 * A number as people type it; null when it is none, or could be two. A browser's own number field drops a comma
 * that its language does not expect, and so turns 13,75 kg into 1375 kg.
 */
export function readNumber(typed: string, wholeOnly: boolean): number | null {
  const text = typed.normalize("NFKC").replace("。", ".").replace(/\s/g, "");
  if (GROUPED.test(text)) {
    const couldBeDecimals = !wholeOnly && PLAIN.test(text);
    return couldBeDecimals ? null : Number(text.replaceAll(",", ""));
  }
  return PLAIN.test(text) ? Number(text.replace(",", ".")) : null;
}
