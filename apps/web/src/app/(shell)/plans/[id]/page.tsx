export { PlanPage as default } from "@/features/plans/plan-page.tsx";
