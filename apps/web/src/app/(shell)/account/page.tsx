export { AccountPage as default } from "@/features/access/account-page.tsx";
