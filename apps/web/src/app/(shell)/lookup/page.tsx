export { LookupPage as default } from "@/features/lookup/lookup-page.tsx";
