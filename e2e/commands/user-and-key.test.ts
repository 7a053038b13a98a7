import { expect, it } from "vitest";
import { clientOf, visitorOf } from "../../apps/api/test/support/clients.ts";
import { heatplan, start, temporaryFolder } from "../support/index.ts";

it("lets users and keys in and out from the command line while the server runs", async () => {
  const dataDir = ["--data-dir", temporaryFolder()];
  const { url } = await start(["serve", "--port", "0", ...dataDir]);
  const run = (line) => heatplan([...line.split(" "), ...dataDir]);

  const created = await run("key create --role planner");
  expect(created).toEqual({ code: 0, stdout: expect.stringMatching(/^hp_[0-9a-f]{64}\n$/), stderr: "" });
  const key = created.stdout.trim();
  const program = clientOf(url, { authorization: `Bearer ${key}` });
  expect(await program.query("{ viewer { role } }")).toEqual({ viewer: { role: "PLANNER" } });
  const [listed] = /hp_\w+/.exec((await run("key list")).stdout);
  expect(listed).toBe(key.slice(0, 11));
  await run(`key revoke ${listed}`);
  expect((await program.send("{ viewer { id } }")).errors[0].extensions.code).toBe("UNAUTHENTICATED");

  const passwordFrom = async (line) => (await run(line)).stdout.trim();
  const anna = visitorOf(url);
  expect(await anna.signIn("anna", await passwordFrom("user add anna --role admin"))).toBeNull();
  expect(await anna.signIn("anna", await passwordFrom("user reset-password anna"))).toBeNull();
  expect(await run("user disable anna")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("the only admin"),
  });
  expect((await run("user list")).stdout).toMatch(/anna +anna +admin +active/);
});
