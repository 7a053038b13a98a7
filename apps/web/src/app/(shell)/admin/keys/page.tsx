export { ApiKeysPage as default } from "@/features/access/api-keys-page.tsx";
