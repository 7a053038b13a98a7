"use client";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { useViewer } from "@/api/index.ts";
import { Loading } from "@/ui/index.ts";

const HOMES = { SERVICE: "/lookup", PLANNER: "/today", MANAGER: "/reports", ADMIN: "/today" };

/** Sends each role to the page that answers its own question. */
export function StartPage(): ReactNode {
  const router = useRouter();
  const home = HOMES[useViewer().role];
  useEffect(() => router.replace(home), [router, home]);
  return <Loading />;
}
