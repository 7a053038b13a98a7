import { InvalidArgumentError, Option } from "commander";

export function portOption(description: string): Option {
  return new Option("--port <n>", description).argParser(parsePort);
}

export function hostOption(): Option {
  return new Option("--host <address>", "the address to listen on; 0.0.0.0 opens it to the network")
    .env("HEATPLAN_HOST")
    .default("127.0.0.1")
    .argParser(parseHost);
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
