export { SetupPage as default } from "@/features/setup/setup-page.tsx";
