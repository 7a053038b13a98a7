import { InvalidArgumentError, Option } from "commander";
import { resolve } from "node:path";

export interface DataDirOptions {
  dataDir: string;
}

export function dataDirOption(): Option {
  return new Option("--data-dir <dir>", "the folder that holds the plant's database and secret")
    .env("HEATPLAN_DATA_DIR")
    .default(resolve("data"), "./data")
    .argParser((folder) => {
      if (folder.trim() === "") throw new InvalidArgumentError("Name a folder.");
      return resolve(folder);
    });
}
