export { HeatPage as default } from "@/features/heats/heat-page.tsx";
