import { createContext, type CSSProperties, use } from "react";

/** By family, the number of its colour. */
export const FamilyColorNumbers = createContext<ReadonlyMap<string, number>>(new Map());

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

/** Like hues lie 5, 8, 13 or 21 places apart, so with six shapes they never share one. */
const SHAPES = [
  "circle(46%)",
  "polygon(50% 0, 100% 95%, 0 95%)",
  "inset(10%)",
  "polygon(50% 0, 100% 50%, 50% 100%, 0 50%)",
  "polygon(34% 0, 66% 0, 66% 34%, 100% 34%, 100% 66%, 66% 66%, 66% 100%, 34% 100%, 34% 66%, 0 66%, 0 34%, 34% 34%)",
  "polygon(0 5%, 100% 5%, 50% 100%)",
];

function shadeAt(place = -1): typeof GREY {
  if (place < 0) return GREY;
  const tone = TONES[Math.floor(place / HUES_IN_A_TONE) % TONES.length];
  return { ...GREY, ...tone, hue: Math.round(FIRST_HUE + place * GOLDEN_ANGLE) % 360 };
}

/** Gives the classes `family-solid`, `family-soft` and `family-fill` this family's colour, and `family-mark` its shape. */
export function useFamilyStyle(code: string | null | undefined): CSSProperties {
  const place = use(FamilyColorNumbers).get(code ?? "");
  const { hue, depth, chroma } = shadeAt(place);
  const shape = SHAPES[(place ?? 0) % SHAPES.length];
  return { "--hue": hue, "--depth": depth, "--chroma": chroma, "--shape": shape } as CSSProperties;
}

/** Each family's colour for a chart. */
export function useFamilyColor(): (code: string) => string {
  const places = use(FamilyColorNumbers);
  return (code) => {
    const { hue, depth, chroma } = shadeAt(places.get(code));
    return `oklch(${0.66 - depth} ${0.12 * chroma} ${hue})`;
  };
}
