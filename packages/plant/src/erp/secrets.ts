/** An ERP's credentials at rest: AES-256-GCM, under a key derived from the plant's secret. */
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const IV_BYTES = 12;
const TAG_BYTES = 16;

function keyOf(plantSecret: string): Buffer {
  return Buffer.from(hkdfSync("sha256", plantSecret, "", "heatplan erp secrets", 32));
}

/** The address is sealed in, so that the secrets open for that address only. */
export function seal(plantSecret: string, url: string, secrets: ReadonlyMap<string, string>): string {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", keyOf(plantSecret), iv).setAAD(Buffer.from(url));
  const body = Buffer.concat([cipher.update(JSON.stringify([...secrets])), cipher.final()]);
  return Buffer.concat([iv, cipher.getAuthTag(), body]).toString("base64");
}

/** Gives nothing for another address or another plant's secret. */
export function unseal(plantSecret: string, url: string, sealed: string): Map<string, string> | undefined {
  const bytes = Buffer.from(sealed, "base64");
  try {
    const decipher = createDecipheriv("aes-256-gcm", keyOf(plantSecret), bytes.subarray(0, IV_BYTES));
    decipher.setAAD(Buffer.from(url)).setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
    const text = Buffer.concat([
      decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)),
      decipher.final(),
    ]).toString();
    return new Map(JSON.parse(text) as [string, string][]);
  } catch {
    return undefined;
  }
}
