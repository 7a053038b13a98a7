export { FamiliesPage as default } from "@/features/families/families-page.tsx";
