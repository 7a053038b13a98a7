export { SignInPage as default } from "@/features/access/sign-in-page.tsx";
