export { ReportsPage as default } from "@/features/reports/reports-page.tsx";
