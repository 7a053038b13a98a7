import { RUNS_FROM_SOURCE } from "@heatplan/common/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { ServeOptions } from "../server/serve.ts";
import { dataDirOption } from "../site/data-dir-option.ts";

const ENVIRONMENT_HELP = `
Environment:
  DATABASE_URL               an outside PostgreSQL (15 or later) instead of the embedded one
  HEATPLAN_SECRET            the secret that all servers and workers share (default: generated in the data folder)
  HEATPLAN_PUBLIC_URL        the address that people use, when a proxy stands in front
  HEATPLAN_TRUSTED_PROXIES   how many proxies stand in front
  HEATPLAN_LOG_LEVEL         debug, info, warn, error or silent
  HEATPLAN_OIDC_ISSUER, _CLIENT_ID, _CLIENT_SECRET, _NAME   single sign-on

Examples:
  heatplan serve --demo
  heatplan serve --host 0.0.0.0 --port 8080 --data-dir /var/lib/heatplan`;

export function define(command: Command): void {
  const port = new Option("--port <n>", "the port to listen on; 0 takes any free one");
  const host = new Option("--host <address>", "the address to listen on; 0.0.0.0 opens it to the network");
  command
    .description(
      "Serves the dashboard and the API on one port, and works the job queue, until it is stopped.",
    )
    .option("--demo", "load a demo foundry, if the plant is empty")
    .addOption(port.env("HEATPLAN_PORT").default(3000).argParser(parsePort))
    .addOption(host.env("HEATPLAN_HOST").default("127.0.0.1").argParser(parseHost))
    .addOption(dataDirOption())
    .option("--no-worker", "leave the job queue to `heatplan worker` processes")
    .addHelpText("after", ENVIRONMENT_HELP)
    .action(async (options: ServeOptions) => {
      // React, Express and graphql read this as they load.
      Object.assign(process.env, { NODE_ENV: RUNS_FROM_SOURCE ? "development" : "production" });
      const { serve } = await import("../server/serve.ts");
      await serve(options);
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
  }
  return Number(text);
}

/** Node reads an empty host as "every address", which nobody should get by accident. */
function parseHost(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("Give an address such as 127.0.0.1.");
  return text.trim();
}
