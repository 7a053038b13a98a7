export { WelcomePage as default } from "@/features/access/welcome-page.tsx";
