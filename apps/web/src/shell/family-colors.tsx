import { type ReactNode, useMemo } from "react";
import { useLiveQuery } from "@/api/index.ts";
import { FamilyOrderDocument } from "@/generated/graphql.ts";
import { FamilyCodes } from "@/ui/index.ts";

export function FamilyColors({ children }: { children: ReactNode }): ReactNode {
  const { data } = useLiveQuery(FamilyOrderDocument, { topics: ["MASTER_DATA"] });
  const codes = useMemo(() => data?.families.map(({ code }) => code) ?? [], [data]);
  return <FamilyCodes value={codes}>{children}</FamilyCodes>;
}
