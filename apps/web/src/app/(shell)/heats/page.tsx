export { HeatsPage as default } from "@/features/heats/heats-page.tsx";
