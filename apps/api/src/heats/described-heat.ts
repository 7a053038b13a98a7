import {
  bindingFamilyLimits,
  windowsOf,
  type DescribedHeat,
  type Heat,
  type Melt,
  type SizedHeat,
} from "@heatplan/plant";
import { builder } from "../core/builder.ts";
import { MeltWindowType } from "../master-data/grades.ts";

type AnyHeat = Pick<DescribedHeat, "furnace" | "sequence" | "family" | "capacityKg"> &
  Partial<
    Pick<Heat, "wash" | "with" | "withSequence" | "tapKg" | "piggedKg" | "meltGrade" | "gradeLimits">
  > & {
    items: { grade: string; molds?: number; added?: unknown[] }[];
  };

/** A line whose molds all went to other heats asks nothing of this one. */
function gradesOf({ items }: AnyHeat): string[] {
  return [
    ...new Set(
      items.filter(({ molds, added }) => molds !== 0 || added?.length).flatMap(({ grade }) => grade || []),
    ),
  ];
}

export const DescribedHeatType = builder.interfaceRef<AnyHeat>("DescribedHeat").implement({
  description: "What is said of every heat, whether it is drafted, forecast or released.",
  fields: (t) => ({
    furnace: t.exposeString("furnace"),
    sequence: t.exposeInt("sequence", {
      description: "Its place in its furnace's day, from 1. A plan counts only its own heats.",
    }),
    with: t.exposeString("with", { nullable: true, description: "A tandem heat's second furnace." }),
    withSequence: t.exposeInt("withSequence", {
      nullable: true,
      description: "Its place in that furnace's day.",
    }),
    family: t.exposeString("family"),
    wash: t.boolean({
      description: "It only cleans the lining for its family, and has no items.",
      resolve: ({ wash }) => wash ?? false,
    }),
    capacityKg: t.exposeFloat("capacityKg", {
      description:
        "What it can pour: the smaller of its furnace's and its family's, less the reserve. 0 for a wash.",
    }),
    familyLimitKg: t.loadable({
      type: "Float",
      nullable: true,
      description: "Its family's limit, where that and not its furnace sets `capacityKg`.",
      load: (heats: SizedHeat[], { plant, actor }) => bindingFamilyLimits(plant, actor, heats),
      resolve: (heat): SizedHeat => heat,
    }),
    tapKg: t.exposeFloat("tapKg", {
      nullable: true,
      description: "The metal to tap, where a reserve or pigging makes that more than is poured.",
    }),
    pigKg: t.exposeFloat("piggedKg", {
      nullable: true,
      description: "The part of `tapKg` that is to be pigged.",
    }),
    grades: t.stringList({ resolve: gradesOf }),
    window: t.loadable({
      type: MeltWindowType,
      nullable: true,
      description: "Of the grades in it, and the one named to melt. Null when none has limits.",
      load: (melts: Melt[], { plant, actor }) => windowsOf(plant, actor, melts),
      resolve: (heat): Melt => ({
        grades: gradesOf(heat).concat(heat.meltGrade ?? []),
        recorded: heat.gradeLimits,
      }),
    }),
  }),
});
