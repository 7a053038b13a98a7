export { CastingsPage as default } from "@/features/castings/castings-page.tsx";
