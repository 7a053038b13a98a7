import { expect, test } from "vitest";
import { readEnvironment } from "../src/site/environment.ts";

test("an empty variable counts as unset, and an address is reduced to its origin", () => {
  const variables = { DATABASE_URL: "", HEATPLAN_PUBLIC_URL: " https://Plan.example.com/ " };
  expect(readEnvironment(variables)).toEqual({ publicUrl: "https://plan.example.com" });
});

test.each([
  ["HEATPLAN_PUBLIC_URL", "plan.example.com"],
  ["HEATPLAN_PUBLIC_URL", "https://example.com/heatplan"],
  ["HEATPLAN_TRUSTED_PROXIES", "yes"],
  ["HEATPLAN_LOG_LEVEL", "loud"],
])("%s=%s is refused by name and value", (name, value) => {
  expect(() => readEnvironment({ [name]: value })).toThrow(`${name}="${value}" cannot be used. Set it to`);
});

test.each([
  ["DATABASE_URL", "mysql://root:ladle@localhost/plant"],
  ["HEATPLAN_SECRET", "ladle"],
])("a wrong %s is refused without being repeated", (name, value) => {
  expect(() => readEnvironment({ [name]: value })).toThrow(new RegExp(`^${name} cannot be used(?!.*ladle)`));
});

test("half of the single sign-on settings is refused", () => {
  expect(() => readEnvironment({ HEATPLAN_OIDC_CLIENT_ID: "heatplan" })).toThrow("half set up");
});
