export { ComparePage as default } from "@/features/plans/compare-page.tsx";
