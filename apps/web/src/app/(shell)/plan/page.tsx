export { PlanningPage as default } from "@/features/runs/planning-page.tsx";
