export { NotFoundPage as default } from "@/shell/fault-pages.tsx";
