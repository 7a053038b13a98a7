export { ErpPage as default } from "@/features/erp/erp-page.tsx";
