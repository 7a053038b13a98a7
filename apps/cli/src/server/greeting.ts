import type { DemoSignIn } from "@heatplan/plant";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Site } from "../site/site.ts";
import { localised, print } from "../terminal.ts";

interface Greeting {
  url: string;
  site: Site;
  signIns: DemoSignIn[];
  /** Set while the plant has no user. */
  welcomePath: string | null;
}

/** Tells the person who started the server where it is and how to get in. */
export function greet({ url, site, signIns, welcomePath }: Greeting): void {
  const lines = [localised({ en: `Heatplan is running at ${url}`, zh: `Heatplan 已启动：${url}` })];
  if (signIns.length > 0) {
    const heading = {
      en: "Demo foundry. Sign in as (user, password):",
      zh: "演示铸造厂。登录账号（用户名、密码）：",
    };
    lines.push("", localised(heading), ...signIns.map(signInLine));
    keepSignIns(site, url, signIns);
  }
  if (welcomePath) {
    const heading = {
      en: "This plant has no users yet. Open this link to make the first admin:",
      zh: "本工厂还没有用户。请打开以下链接创建首位管理员：",
    };
    lines.push("", localised(heading), `  ${url}${welcomePath}`);
  }
  const place = site.environment.databaseUrl ? "DATABASE_URL" : site.dataDir;
  lines.push("", localised({ en: `Data: ${place}`, zh: `数据：${place}` }));
  lines.push(localised({ en: "Ctrl-C stops it.", zh: "按 Ctrl-C 停止。" }));
  print(`\n${lines.join("\n")}\n`);
}

function signInLine({ username, password }: DemoSignIn): string {
  return `  ${username.padEnd(9)} ${password ?? localised({ en: "(changed)", zh: "（已更改）" })}`;
}

/** For scripts, and for a server whose terminal nobody sees. */
function keepSignIns({ dataDir, logger }: Site, url: string, signIns: DemoSignIn[]): void {
  try {
    writeFileSync(join(dataDir, "demo-sign-ins.json"), JSON.stringify({ url, signIns }, null, 2), {
      mode: 0o600,
    });
  } catch (err) {
    // With an outside database and a given secret, there need be no data folder.
    logger.debug({ err }, "The demo's sign-ins were not written down");
  }
}
