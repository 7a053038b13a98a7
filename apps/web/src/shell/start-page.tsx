"use client";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { useLiveQuery, useViewer } from "@/api/index.ts";
import { NeedsSetupDocument } from "@/generated/graphql.ts";
import { Loaded, Loading } from "@/ui/index.ts";

const HOMES = { SERVICE: "/lookup", PLANNER: "/today", MANAGER: "/reports", ADMIN: "/today" };

/** Sends each role to the page that answers its own question, or to the set-up while the plant is empty. */
export function StartPage(): ReactNode {
  const router = useRouter();
  const { role, can } = useViewer();
  const query = useLiveQuery(NeedsSetupDocument, { topics: [] });
  const plant = query.data?.plant;
  const home = plant && (plant.needsSetup && can("EDIT_MASTER_DATA") ? "/setup" : HOMES[role]);
  useEffect(() => {
    if (home) router.replace(home);
  }, [router, home]);
  return <Loaded query={query}>{() => <Loading />}</Loaded>;
}
