import type { ReactNode } from "react";
import type { ReleasedHeatFragment } from "@/generated/graphql.ts";
import { FillBar } from "@/ui/index.ts";

export function HeatFill({ heat, thin }: { heat: ReleasedHeatFragment; thin?: boolean }): ReactNode {
  const segments = heat.items.map(({ casting, plannedKg }) => ({ label: casting, kg: plannedKg }));
  return <FillBar thin={thin} family={heat.family} capacityKg={heat.capacityKg} segments={segments} />;
}
