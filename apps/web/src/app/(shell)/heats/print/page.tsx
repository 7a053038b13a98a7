export { PrintPage as default } from "@/features/pour-sheets/print-page.tsx";
