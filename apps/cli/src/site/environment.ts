import { quote, type Text } from "@heatplan/common";
import { BadInput } from "@heatplan/common/node";
import { z } from "zod";

/** What the environment says. Options that a command also takes (port, host, data folder) are with the command. */
export interface Environment {
  databaseUrl?: string;
  secret?: string;
  publicUrl?: string;
  trustedProxies?: number;
  logLevel: (typeof LOG_LEVELS)[number] | undefined;
  oidc?: { issuer: string; clientId: string; clientSecret: string; name: string };
}

type Variables = Record<string, string | undefined>;

interface Form<Value> {
  schema: z.ZodType<Value>;
  expected: Text;
  /** The value may hold a password, so a message never repeats it. */
  isSecret?: true;
}

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

const DATABASE_URL: Form<string> = {
  schema: z.url({ protocol: /^postgres(ql)?$/ }),
  expected: {
    en: "an address such as postgres://USER:PASSWORD@HOST:5432/DATABASE",
    zh: "形如 postgres://USER:PASSWORD@HOST:5432/DATABASE 的地址",
  },
  isSecret: true,
};

const SECRET: Form<string> = {
  schema: z.string().min(32),
  expected: {
    en: "32 or more random characters, such as `openssl rand -hex 32` prints",
    zh: "至少 32 个随机字符，可用 `openssl rand -hex 32` 生成",
  },
  isSecret: true,
};

const WEB_ADDRESS: Form<string> = {
  schema: z.url({ protocol: /^https?$/ }),
  expected: {
    en: "an address that starts with https:// or http://",
    zh: "以 https:// 或 http:// 开头的地址",
  },
};

const ORIGIN: Form<string> = {
  schema: WEB_ADDRESS.schema
    .transform((address) => new URL(address))
    .refine((url) => url.href === `${url.origin}/`)
    .transform((url) => url.origin),
  expected: {
    en: "an address without a path, such as https://heatplan.example.com",
    zh: "不含路径的地址，例如 https://heatplan.example.com",
  },
};

const PROXY_COUNT: Form<number> = {
  schema: z.string().regex(/^\d$/).transform(Number),
  expected: {
    en: "the number of proxies in front of the server, 0 to 9",
    zh: "服务器前的代理数量（0 到 9）",
  },
};

const LOG_LEVEL: Form<(typeof LOG_LEVELS)[number]> = {
  schema: z.enum(LOG_LEVELS),
  expected: { en: `one of ${LOG_LEVELS.join(", ")}`, zh: `${LOG_LEVELS.join("、")} 之一` },
};

export function readEnvironment(variables: Variables = process.env): Environment {
  return {
    databaseUrl: read(variables, "DATABASE_URL", DATABASE_URL),
    secret: read(variables, "HEATPLAN_SECRET", SECRET),
    publicUrl: read(variables, "HEATPLAN_PUBLIC_URL", ORIGIN),
    trustedProxies: read(variables, "HEATPLAN_TRUSTED_PROXIES", PROXY_COUNT),
    logLevel: read(variables, "HEATPLAN_LOG_LEVEL", LOG_LEVEL),
    oidc: readOidc(variables),
  };
}

function readOidc(variables: Variables): Environment["oidc"] {
  const issuer = read(variables, "HEATPLAN_OIDC_ISSUER", WEB_ADDRESS);
  const clientId = variables.HEATPLAN_OIDC_CLIENT_ID?.trim();
  const clientSecret = variables.HEATPLAN_OIDC_CLIENT_SECRET?.trim();
  if (issuer && clientId && clientSecret) {
    return { issuer, clientId, clientSecret, name: variables.HEATPLAN_OIDC_NAME?.trim() || "SSO" };
  }
  if (!issuer && !clientId && !clientSecret) return undefined;
  const names = "HEATPLAN_OIDC_ISSUER, HEATPLAN_OIDC_CLIENT_ID, HEATPLAN_OIDC_CLIENT_SECRET";
  throw new BadInput({
    en: `Single sign-on is half set up. Set all of ${names}, or none.`,
    zh: `单点登录配置不完整。请同时设置 ${names}，或全部不设置。`,
  });
}

/** An empty variable counts as unset, because that is how Compose passes on a missing one. */
function read<Value>(variables: Variables, name: string, form: Form<Value>): Value | undefined {
  const text = variables[name]?.trim();
  if (!text) return undefined;
  const result = form.schema.safeParse(text);
  if (result.success) return result.data;
  const shown = form.isSecret ? name : `${name}=${quote(text)}`;
  throw new BadInput({
    en: `${shown} cannot be used. Set it to ${form.expected.en}.`,
    zh: `${shown} 无效。请将其设为${form.expected.zh}。`,
  });
}
