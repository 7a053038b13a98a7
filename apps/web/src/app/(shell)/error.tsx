"use client";
export { CrashPage as default } from "@/shell/fault-pages.tsx";
