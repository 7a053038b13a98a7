import { startWorker } from "@heatplan/plant";
import type { Command } from "commander";
import { stopSignal } from "../server/stop-signal.ts";
import { withCleanup } from "../site/cleanup.ts";
import { Site } from "../site/site.ts";
import { dataDirOption, type DataDirOptions, openPlantAt } from "../site/with-plant.ts";
import { print } from "../terminal.ts";

export function define(command: Command): void {
  command
    .description(
      "Works the job queue (runs, forecasts, ERP synchronisation) and serves nothing. " +
        "It joins the database in DATABASE_URL, or that of the server running on the data folder.",
    )
    .addOption(dataDirOption())
    .action(work);
}

function work({ dataDir }: DataDirOptions): Promise<void> {
  return withCleanup(async (defer) => {
    const site = new Site(dataDir, defer, "server");
    const stopped = stopSignal(site.logger);
    const plant = await openPlantAt(site, await site.joinDatabase(), defer);
    const worker = await startWorker(plant);
    defer(() => worker.stop());
    print({ en: "The worker is running. Ctrl-C stops it.", zh: "工作进程已启动。按 Ctrl-C 停止。" });
    await stopped;
  });
}
