export { FlasksPage as default } from "@/features/flasks/flasks-page.tsx";
