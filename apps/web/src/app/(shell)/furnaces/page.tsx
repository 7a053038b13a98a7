export { FurnacesPage as default } from "@/features/furnaces/furnaces-page.tsx";
