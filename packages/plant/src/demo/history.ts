/** The demo's past: each working day is planned by the real solver, released and reported, as a planner would. */
import { compareText, type CalendarDate, type Random } from "@heatplan/common";
import { isWorkingDay, pourByDate, solve, type Problem } from "@heatplan/solver";
import type { Book } from "../book/open-book.ts";
import type { Actor } from "../core/permissions.ts";
import type { Plant } from "../core/plant.ts";
import { reportHeat } from "../heats/actuals.ts";
import { readHeats } from "../heats/heat.ts";
import { releasePlan } from "../plans/release-plan.ts";
import { storeSnapshot } from "../plans/snapshots.ts";
import { rank } from "../plans/snapshots.ts";
import { storePlan } from "../plans/store-plan.ts";
import { proofOf } from "../runs/search.ts";
