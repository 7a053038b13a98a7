/** Files that wait between their upload and their import. */
import { required } from "@heatplan/common";
import { uploads } from "@heatplan/db";
import { and, desc, eq, lt, notInArray, type SQL } from "drizzle-orm";
import { z } from "zod";
import { fields } from "../core/fields.ts";
import { type Actor, permit } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { refuse } from "../core/refusal.ts";
import { validate } from "../core/validate.ts";
import type { Chore } from "../jobs/queue.ts";

const KEPT_HOURS = 8;
const KEPT_PER_ACTOR = 5;

export async function storeUpload(
  plant: Plant,
  actor: Actor,
  name: string | undefined,
  bytes: Buffer,
): Promise<string> {
  permit(actor, "EDIT_ORDERS");
  const { fileName } = validate(z.object({ fileName: fields.text }), { fileName: name || "sheet" });
  const [stored] = await plant.db
    .insert(uploads)
    .values({ fileName, bytes, actorId: actor.id, createdAt: plant.now() })
    .returning({ id: uploads.id });
  const { id } = required(stored, "the upload just stored");

  const isOwn = eq(uploads.actorId, actor.id);
  const newest = plant.db
    .select({ id: uploads.id })
    .from(uploads)
    .where(isOwn)
    .orderBy(desc(eq(uploads.id, id)), desc(uploads.createdAt))
    .limit(KEPT_PER_ACTOR);
  await plant.db.delete(uploads).where(and(isOwn, notInArray(uploads.id, newest)));
  return id;
}

export interface Upload {
  id: string;
  fileName: string;
  percentDone: number;
}

export async function requireUpload(plant: Plant, actor: Actor, uploadId: string): Promise<Upload> {
  permit(actor, "EDIT_ORDERS");
  const { id, fileName, percentDone } = uploads;
  const [upload] = await plant.db
    .select({ id, fileName, percentDone })
    .from(uploads)
    .where(ownUpload(actor, uploadId));
  return upload ?? refuseGone();
}

export async function readUploadBytes(plant: Plant, id: string): Promise<Buffer> {
  const [upload] = await plant.db.select({ bytes: uploads.bytes }).from(uploads).where(eq(uploads.id, id));
  return upload?.bytes ?? refuseGone();
}

export async function noteProgress(plant: Plant, id: string, percentDone: number): Promise<void> {
  await plant.db.update(uploads).set({ percentDone }).where(eq(uploads.id, id));
}

function ownUpload(actor: Actor, id: string): SQL | undefined {
  const { upload } = validate(z.object({ upload: fields.id }), { upload: id });
  return and(eq(uploads.id, upload), eq(uploads.actorId, actor.id));
}

function refuseGone(): never {
  const text = {
    en: `This upload is gone: files are kept for ${KEPT_HOURS} hours. Choose the file again.`,
    zh: `上传的文件已不存在：文件只保留 ${KEPT_HOURS} 小时。请重新选择文件。`,
  };
  refuse("NOT_FOUND", text, "upload");
}

export const pruneUploadsChore: Chore = {
  name: "prune-uploads",
  everySeconds: 600,
  async run(plant) {
    const cutoff = new Date(plant.now().getTime() - KEPT_HOURS * 3_600_000);
    await plant.db.delete(uploads).where(lt(uploads.createdAt, cutoff));
  },
};
