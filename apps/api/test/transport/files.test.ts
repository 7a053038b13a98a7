import { once } from "node:events";
import { createApiKey, identifyApiKey, SYSTEM } from "@heatplan/plant";
import express from "express";
import { expect, it, onTestFinished } from "vitest";
import { fileRoutes } from "../../src/transport/files.ts";
import { answerErrors } from "../../src/transport/http-errors.ts";
import { LIMITS } from "../../src/transport/limits.ts";
import { testPlant } from "../support/test-api.ts";

const download = {
  path: "/downloads/echo",
  permission: "PLAN",
  respond: async ({ locale }, { name }) => ({ name, contentType: "text/csv", bytes: Buffer.from(locale) }),
};
const upload = { path: "/uploads/count", permission: "PLAN", respond: async (_, { bytes }) => bytes.length };

it("takes uploads up to the limit, and keeps users' text in a download's name from breaking the header", async () => {
  const plant = await testPlant();
  const { secret } = await createApiKey(plant, SYSTEM, { name: "Files", role: "planner" });
  const gateway = { plant, identify: () => identifyApiKey(plant, secret) };
  const server = express()
    .use(fileRoutes(gateway, [download], [upload]), answerErrors(gateway))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const call = (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init);

  const send = (size) => call(upload.path, { method: "POST", body: Buffer.alloc(size) });
  expect(await (await send(0)).json()).toBe(0);
  expect(await (await send(LIMITS.uploadBytes)).json()).toBe(LIMITS.uploadBytes);
  expect((await (await send(LIMITS.uploadBytes + 1)).json()).errors[0].message).toMatch(/larger than 50 MB/);

  const name = encodeURIComponent('../炉"\r\nX: y.csv');
  const file = await call(`${download.path}?name=${name}`, { headers: { cookie: "heatplan-locale=zh" } });
  expect(decodeURIComponent(file.headers.get("content-disposition"))).toMatch(
    /^attachment;.*UTF-8''\.\._炉___X_ y\.csv$/,
  );
  expect(await file.text()).toBe("zh");
  expect((await call(`${download.path}?name=%00`)).status).toBe(400);
});
