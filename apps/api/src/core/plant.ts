import {
  may,
  PERMISSIONS,
  readSettings,
  TOPICS,
  watchTopics,
  type Actor,
  type Settings,
  type Topic,
} from "@heatplan/plant";
import { builder } from "./builder.ts";
import { enumOf, GoalEnum, PermissionEnum, RoleEnum } from "./enums.ts";
import { WeightsType } from "./weights.ts";

export const Viewer = builder.objectRef<Actor>("Viewer").implement({
  description: "The signed-in user, or the API key in use.",
  fields: (t) => ({
    id: t.exposeID("id"),
    name: t.exposeString("name"),
    role: t.expose("role", { type: RoleEnum }),
    permissions: t.field({
      type: [PermissionEnum],
      resolve: (actor) => PERMISSIONS.filter((permission) => may(actor, permission)),
    }),
  }),
});

export const PlantType = builder.objectRef<Settings>("Plant").implement({
  description: "The foundry and its settings.",
  fields: (t) => ({
    name: t.exposeString("name"),
    isDemo: t.exposeBoolean("isDemo", { description: "Its data is made up." }),
    timeZone: t.exposeString("timeZone", { description: "An IANA name, such as Asia/Shanghai." }),
    today: t.expose("today", { type: "Date", description: "In the plant's time zone." }),
    weights: t.expose("weights", { type: WeightsType, authScopes: { permission: "READ_PRIORITY" } }),
    goal: t.expose("goal", { type: GoalEnum }),
    version: t.exposeInt("version"),
  }),
});

const TopicEnum = enumOf("Topic", "A part of the plant's data.", TOPICS);

const PlantChange = builder.objectRef<{ topics: Topic[] }>("PlantChange").implement({
  fields: (t) => ({ topics: t.field({ type: [TopicEnum], resolve: ({ topics }) => topics }) }),
});

builder.queryFields((t) => ({
  viewer: t.field({ type: Viewer, description: "Who is asking.", resolve: (_, __, { actor }) => actor }),
  plant: t.field({
    type: PlantType,
    description: "The foundry's settings.",
    resolve: (_, __, { plant }) => readSettings(plant),
  }),
}));

builder.subscriptionField("plantChanged", (t) =>
  t.field({
    type: PlantChange,
    description:
      "Says which parts of the data to read again. The first event names them all. It carries no data, and close changes may be merged.",
    subscribe: (_, __, { plant, actor }) => watchTopics(plant, actor),
    resolve: (topics) => ({ topics }),
  }),
);
