import { once } from "node:events";
import { createServer } from "node:http";
import { createApiKey, createUser, ROLES, SYSTEM } from "@heatplan/plant";
import { onTestFinished } from "vitest";
import { testPlant } from "../../../../packages/plant/test/support/test-plant.ts";
import { createApi } from "../../src/index.ts";
import { clientOf, visitorOf } from "./clients.ts";

export * from "../../../../packages/plant/test/support/test-plant.ts";

export const PASSWORD = "green sand and iron";

/** The statements that find out who is asking. */
const IDENTIFYING = /^\(?(select .* from|update) "(api_keys|sessions)"/;

/**
 * A real server on an empty plant of its own, stopped when the test ends. `service`, `planner`, `manager`,
 * `admin` and `nobody` are its clients; see clients.ts.
 */
export async function testApi({ plantOptions, ...apiOptions } = {}) {
  const statements = [];
  const plant = await testPlant({ onQuery: (statement) => statements.push(statement), ...plantOptions });
  const url = await serveApi(plant, apiOptions);

  const clients = { nobody: clientOf(url) };
  for (const role of ROLES) {
    const { secret } = await createApiKey(plant, SYSTEM, { name: `Test ${role}`, role });
    clients[role] = clientOf(url, { authorization: `Bearer ${secret}` });
  }

  return {
    ...clients,
    plant,
    url,

    /** Adds a user with `PASSWORD`, signs in, and gives a client with the cookie. */
    async signedIn(username, role) {
      const { user } = await createUser(plant, SYSTEM, { username, role, password: PASSWORD });
      const visitor = visitorOf(url);
      await visitor.signIn(username, PASSWORD);
      return { ...visitor.client(), user, visitor };
    },

    /** How many SQL statements `work` takes, apart from finding out who is asking. */
    async countQueries(work) {
      statements.length = 0;
      await work();
      return statements.filter((statement) => !IDENTIFYING.test(statement)).length;
    },
  };
}

/** One more server on a plant, as a replica would be. Gives its address. */
export async function serveApi(plant, options = {}) {
  const api = await createApi({ plant, ...options });
  const server = createServer(api.handleRequest).on("upgrade", api.handleUpgrade);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(async () => {
    await api.close();
    server.close().closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
