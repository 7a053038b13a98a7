import { createContext, type CSSProperties, use } from "react";

/** The codes of the plant's families, in order. A family's place here sets its colour. */
export const FamilyCodes = createContext<readonly string[]>([]);

/** Steps of this angle keep any eight places in a row at least 32° apart on the colour wheel. */
const GOLDEN_ANGLE = 137.508;
const FIRST_HUE = 180;
const HUES_IN_A_TONE = 8;

/** When the hues run out, the next families are deeper or greyer. `chroma` is a factor. */
const TONES = [
  { depth: 0, chroma: 1 },
  { depth: 0.05, chroma: 1.3 },
  { depth: 0, chroma: 0.55 },
  { depth: 0.07, chroma: 0.75 },
];
/** For a family that was deleted, and until the list has loaded. */
const GREY = { hue: 0, depth: 0, chroma: 0 };

function shadeAt(place: number): typeof GREY {
  if (place < 0) return GREY;
  const tone = TONES[Math.floor(place / HUES_IN_A_TONE) % TONES.length];
  return { ...GREY, ...tone, hue: Math.round(FIRST_HUE + place * GOLDEN_ANGLE) % 360 };
}

/** Gives the classes `family-solid`, `family-soft` and `family-fill` this family's colour. */
export function useFamilyStyle(code: string | null | undefined): CSSProperties {
  const { hue, depth, chroma } = shadeAt(use(FamilyCodes).indexOf(code ?? ""));
  return { "--hue": hue, "--depth": depth, "--chroma": chroma } as CSSProperties;
}

/** Each family's colour for a chart. */
export function useFamilyColor(): (code: string) => string {
  const codes = use(FamilyCodes);
  return (code) => {
    const { hue, depth, chroma } = shadeAt(codes.indexOf(code));
    return `oklch(${0.66 - depth} ${0.12 * chroma} ${hue})`;
  };
}
