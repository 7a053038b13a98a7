export { type ApiKey, createApiKey, type CreatedApiKey, listApiKeys, revokeApiKey } from "./api-keys.ts";
export { changePassword, resetPassword } from "./change-password.ts";
export {
  addDemoUsers,
  createFirstAdmin,
  type DemoSignIn,
  needsFirstAdmin,
  welcomePath,
} from "./first-users.ts";
export { actorsByCredential, identifyApiKey, identifySession, type Identity } from "./identify.ts";
export { SESSION_SECONDS, type SignIn, signInWithPassword, signInWithProvider, signOut } from "./sign-in.ts";
export type { User } from "./user.ts";
export {
  createUser,
  getAccount,
  getUserNamed,
  listUsers,
  updateUser,
  type UserWithPassword,
} from "./users.ts";
