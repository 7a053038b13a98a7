export { WeightsPage as default } from "@/features/weights/weights-page.tsx";
