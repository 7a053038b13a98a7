import { createHmac, randomBytes } from "node:crypto";
import { hash, verify } from "@node-rs/argon2";

/** 32 characters that are not mistaken for each other when read from a screen: no 0, 1, l or o. */
const ALPHABET = "abcdefghijkmnpqrstuvwxyz23456789";
const GENERATED_LENGTH = 16;

/** Argon2id at the library's defaults: 19 MiB, two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(normalized(password));
}

/** Takes as long without a hash as with one, so the time of a refusal does not tell who has an account. */
export async function isPassword(
  password: string,
  passwordHash: string | null | undefined,
): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, normalized(password));
  await hashPassword(password);
  return false;
}

/** 80 random bits, as in "k7mq-x2ph-9wtd-c4zn". */
export function generatePassword(): string {
  return spell(randomBytes(GENERATED_LENGTH));
}

/** As strong as a generated password while the secret is kept, and the same at every start. */
export function derivePassword(secret: string, purpose: string): string {
  return spell(createHmac("sha256", secret).update(purpose).digest().subarray(0, GENERATED_LENGTH));
}

function spell(bytes: Buffer): string {
  const characters = [...bytes].map((byte) => ALPHABET.charAt(byte % ALPHABET.length)).join("");
  return characters.replace(/(.{4})(?=.)/g, "$1-");
}

/** A Chinese input method may type the same password in full-width letters. */
function normalized(password: string): string {
  return password.normalize("NFKC");
}
