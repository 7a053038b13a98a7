import { type ReactNode, useMemo } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { FamilyColorsDocument } from "@/generated/graphql.ts";
import { FamilyColorNumbers } from "@/ui/index.ts";

export function FamilyColors({ children }: { children: ReactNode }): ReactNode {
  const { data } = useLiveQuery(FamilyColorsDocument, { topics: ["MASTER_DATA"] });
  const colors = useMemo(() => new Map(data?.families.map(({ code, color }) => [code, color])), [data]);
  return <FamilyColorNumbers value={colors}>{children}</FamilyColorNumbers>;
}
