/** Each module adds its types and operations to the builder as it is imported. */
import "./access/api-keys.ts";
import "./access/users.ts";
import "./core/plant.ts";
import "./core/scalars.ts";
import "./plans/comparison.ts";
import "./plans/mutations.ts";
import "./runs/events.ts";
import "./runs/run.ts";
import "./forecast/index.ts";
import "./decisions/what-if.ts";
import "./erp/index.ts";
import "./imports/index.ts";
import "./master-data/index.ts";
import "./orders/index.ts";
import "./policy/policy.ts";
import "./setup/setup.ts";
import "./storage/storage.ts";
import "./heats/index.ts";
import "./molding/index.ts";
import "./reports/report.ts";
import "./audit/audit-log.ts";

import { builder } from "./core/builder.ts";
import { guardRoots } from "./core/guard-roots.ts";

export const schema = guardRoots(builder.toSchema());
