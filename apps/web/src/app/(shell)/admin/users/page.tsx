export { UsersPage as default } from "@/features/access/users-page.tsx";
