export { PromisePage as default } from "@/features/promise/promise-page.tsx";
