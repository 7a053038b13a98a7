import { Command } from "commander";
import { COMMANDS } from "../../apps/cli/src/commands/index.ts";
import * as library from "../../packages/solver/src/library.ts";

/** What programs may use: the package's exports, and each command with its arguments, flags and their choices. */
export async function currentInterface() {
  const program = new Command("heatplan");
  for (const [name, { load }] of Object.entries(COMMANDS)) (await load()).define(program.command(name));
  return {
    exports: Object.entries(library)
      .map(([name, value]) => `${typeof value} ${name}`)
      .sort(),
    commands: Object.fromEntries(program.commands.flatMap((command) => usagesOf(command, ""))),
  };
}

function usagesOf(command, parent) {
  const path = `${parent} ${command.name()}`.trim();
  const inputs = [
    ...command.registeredArguments.map((argument, index) => [
      `argument ${index + 1}`,
      argument,
      argument.required,
    ]),
    ...command.options.flatMap((option) =>
      [option.long, option.short]
        .filter(Boolean)
        .map((flag) => [option.required ? `${flag} VALUE` : flag, option, option.mandatory]),
    ),
  ];
  const usage = {
    takes: inputs.flatMap(([name, { argChoices = [] }]) => [
      name,
      ...argChoices.map((choice) => `${name} = ${choice}`),
    ]),
    needs: inputs.filter(([, , isNeeded]) => isNeeded).map(([name]) => name),
  };
  return [[path, usage], ...command.commands.flatMap((child) => usagesOf(child, path))];
}

/** What would stop a program that was written against `released`. */
export function breakingChanges(released, current) {
  const lacking = (wanted, given) => wanted.filter((item) => !given.includes(item));
  return [
    ...lacking(released.exports, current.exports).map((name) => `the export ${name} is gone`),
    ...Object.entries(released.commands).flatMap(([path, before]) => {
      const now = current.commands[path];
      if (!now) return `the command ${path} is gone`;
      return [
        ...lacking(before.takes, now.takes).map((input) => `${path} no longer takes ${input}`),
        ...lacking(now.needs, before.needs).map((input) => `${path} now needs ${input}`),
      ];
    }),
  ];
}
