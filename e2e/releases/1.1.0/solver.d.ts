//#region packages/solver/src/books/book-kinds.d.ts
declare const BOOK_KINDS: readonly ["paper", "tight", "heavy", "shared", "plant", "group", "tenfold"];
type BookKind = (typeof BOOK_KINDS)[number];
//#endregion
//#region packages/common/src/text.d.ts
declare const LOCALES: readonly ["en", "zh"];
type Locale = (typeof LOCALES)[number];
/** One message in every language that Heatplan speaks. A missing translation does not compile. */
type Text = Readonly<Record<Locale, string>>;
//#endregion
//#region packages/common/src/calendar-date.d.ts
/** A day on the calendar as `YYYY-MM-DD`. It has no time and no zone, and sorts as text. */
type CalendarDate = string;
/** ISO weekday: 1 is Monday, 7 is Sunday. */
type Weekday = 1 | 2 | 3 | 4 | 5 | 6 | 7;
//#endregion
//#region packages/solver/src/plan/plan.d.ts
/** Molds that are made on one day. */
interface Batch {
  date: CalendarDate;
  molds: number;
}
interface HeatItem {
  order: string;
  /** Pieces that count for the line. With cavities, they take `ceil(pieces / cavities)` whole molds. */
  pieces: number;
  /** Present exactly when the problem has `molding`. The molds that it does not list are standing ones. */
  molding?: Batch[];
}
/** One furnace load. A furnace melts its heats in the order in which they are listed. */
interface Heat {
  family: string;
  /** Present exactly when the problem names its furnaces. */
  furnace?: string;
  /** The other furnace of a tandem heat, which counts in the sequence of both. */
  with?: string;
  /** A wash has no items, and its family is the one that it prepares for. */
  wash?: boolean;
  items: HeatItem[];
}
declare const METHODS: readonly ["optimize", "ibba"];
type Method = (typeof METHODS)[number];
declare const GOALS: readonly ["priority", "on-time"];
type Goal = (typeof GOALS)[number];
type StopCause = "proof" | "work" | "time" | "stop";
/** One day's plan. */
interface Plan {
  /** `optimal` means proven within 0.01 % of the best possible plan. */
  status: "optimal" | "feasible";
  /** The sum of priority × poured kg over the planned pieces. */
  objective: number;
  /** No plan for this problem has a higher objective. */
  bound: number;
  heats: Heat[];
  stoppedBy: StopCause;
}
declare const MAX_SCHEDULE_DAYS = 90;
interface ScheduleDay {
  date: CalendarDate;
  heats: Heat[];
}
/** Fingerprints of what a schedule was made from, by which the next one tells what has changed. Plain JSON. */
interface ScheduleBasis {
  policy: number;
  /** One for each line and one for each day. */
  marks: number[];
  /** Ids of the lines that the schedule begins and does not finish. */
  unfinished: string[];
}
/** Consecutive calendar days from the plan date; a day off has no heats. */
interface Schedule {
  days: ScheduleDay[];
  basis: ScheduleBasis;
}
//#endregion
//#region packages/solver/src/problem/problem.d.ts
declare const CREDIT_GRADES: readonly ["A", "B", "C", "D", "E"];
type CreditGrade = (typeof CREDIT_GRADES)[number];
/** w1, w2 and w3: each above 0, and their sum 1. */
interface Weights {
  urgency: number;
  credit: number;
  load: number;
}
declare const DEFAULT_WEIGHTS: Weights;
/** From one day to another, both included; without `to`, for ever. */
interface Period {
  from: CalendarDate;
  to?: CalendarDate;
}
interface Family {
  code: string;
  capacityKg: number;
  grades: string[];
  /** A furnace melts lower numbers first in its day. Families without one come last. */
  meltOrder?: number;
}
interface Flask {
  code: string;
  available: number;
  /** Calendar days after the pouring day for which a used flask stays occupied. */
  holdDays?: number;
  /** Flasks that heats outside this problem occupy, their hold days included. */
  held?: (Period & {
    count: number;
  })[];
}
/** An outage (`heats: 0`), another number of heats, or a worn lining. Where changes overlap, the lowest counts. */
interface FurnaceChange extends Period {
  heats?: number;
  capacityKg?: number;
}
interface Furnace {
  code: string;
  capacityKg: number;
  /** Heats on a working day. */
  heats: number;
  /** The families that it may melt; left out, any. */
  families?: string[];
  /** A heat weighs at least this much, or is not melted. */
  minChargeKg?: number;
  changes?: FurnaceChange[];
  /** Metal that reaches no mold. Tap weight = poured × (1 + percent / 100) + kg, and it must fit the capacity. */
  reserveKg?: number;
  reservePercent?: number;
  /** A heat under the minimum charge is allowed: the minimum is melted, and the rest is pigged. */
  pigsExcess?: boolean;
  /** What its lining held before the plan date and before any fixed heat. */
  lastFamily?: string;
}
/** A lining that last held one of `after` needs a wash heat before one of `before`. */
interface WashRule {
  after: string[];
  before: string[];
}
/** Two furnaces that can be tapped together for a mold that no single furnace can pour. */
interface Tandem {
  furnaces: string[];
  /** The ladle's or crane's limit on the poured weight. */
  capacityKg: number;
}
interface MoldingArea {
  code: string;
  hoursPerDay: number;
  /** Where changes overlap, the lowest counts. */
  changes?: (Period & {
    hoursPerDay: number;
  })[];
}
interface Molding {
  /** Working days from molding to the earliest pour. */
  leadDays?: number;
  /** Further working days that a mold may stand. */
  waitDays?: number;
  /** An area that is not listed has unlimited hours. */
  areas?: MoldingArea[];
  /** The first day on which molds can be made, where that is before the plan date. */
  from?: CalendarDate;
}
/** Without a calendar, every day is a working day. */
interface Calendar {
  workingDays?: Weekday[];
  holidays?: CalendarDate[];
  /** Worked, whatever `workingDays` and `holidays` say. */
  extraDays?: CalendarDate[];
}
interface OrderLine {
  id: string;
  casting: string;
  customer: string;
  credit: CreditGrade;
  grade: string;
  /** One piece, gating and risers included. */
  pouredKg: number;
  /** Open pieces. */
  quantity: number;
  moldsPerDay: number;
  dueDate: CalendarDate;
  /** Flasks for one mold, by flask code. */
  flasks?: Record<string, number>;
  /** A manager's override in [0, 1], which replaces the computed priority. */
  priority?: number;
  /** Pieces in one mold. Whole molds are poured, so a line's last mold may hold surplus pieces. */
  cavities?: number;
  /** Calendar days from pouring to ready: the line must be poured by its due date less these. */
  finishingDays?: number;
  /** No piece is poured before this day. */
  notBefore?: CalendarDate;
  /** A commitment: its open pieces are poured on this day, and never earlier. */
  pourOn?: CalendarDate;
  /** A commitment: the ready date that the customer was promised. */
  promisedDate?: CalendarDate;
  /** A schedule finishes it as early as commitments allow. */
  rush?: boolean;
  /** Lines with the same pattern share its molds a day. Left out, it is the casting. */
  pattern?: string;
  /** Replaces `molding.leadDays`. */
  leadDays?: number;
  moldingArea?: string;
  /** Crew hours for one mold. */
  moldHours?: number;
  /** Made already. They need no pattern, hours or lead, and hold their flasks until poured and cooled. */
  standingMolds?: number;
}
/** What a mold is made with. */
type Mold = Pick<OrderLine, "casting" | "flasks" | "pattern" | "moldingArea" | "moldHours">;
/** A heat that was released. Its pieces are no longer open, and plans do not list it. */
interface FixedHeat {
  date: CalendarDate;
  furnace?: string;
  family: string;
  /** Its place in its furnace's day. Planned heats come after the fixed ones. */
  sequence: number;
  wash?: boolean;
  /** A tandem's other furnace, and the heat's place in that one's day. */
  with?: string;
  withSequence?: number;
  /** With `molding`, the molds that it does not list are made already. Without, all are made on the heat's day. */
  items: (Mold & {
    molds: number;
    molding?: Batch[];
  })[];
}
/** Molds of a casting that heats outside this problem take on a day. */
interface PatternUse {
  casting: string;
  date: CalendarDate;
  molds: number;
}
/** "This goes today": the plan date's heats hold at least these pieces of the line. */
interface PinnedPieces {
  order: string;
  pieces: number;
}
/** A planner's move: a schedule pours at least these pieces on that day, and in that furnace, where it can. */
interface PinnedPour extends PinnedPieces {
  date: CalendarDate;
  furnace?: string;
}
interface Problem {
  planDate: CalendarDate;
  /** Heats a day in one unnamed furnace that limits nothing. Give this or `furnaces`. */
  heats?: number;
  furnaces?: Furnace[];
  weights: Weights;
  families: Family[];
  flasks: Flask[];
  orders: OrderLine[];
  calendar?: Calendar;
  /** Days to the due date beyond this, early or overdue, count as this many in urgency. */
  urgencyCapDays?: number;
  patternsUsed?: PatternUse[];
  fixedHeats?: FixedHeat[];
  molding?: Molding;
  washes?: WashRule[];
  tandems?: Tandem[];
  pinnedPours?: PinnedPour[];
  /** Heats of the plan date that stay exactly as they are. They count among the day's heats. */
  pinnedHeats?: Heat[];
  /** Pieces in pinned heats count towards these. */
  pinnedPieces?: PinnedPieces[];
  /** Ids of lines that get nothing. They still count when priorities are scaled. */
  excluded?: string[];
}
/** A problem file without orders. The date and the heats may be left to whoever brings the orders. */
interface PlantFile extends Omit<Problem, "planDate" | "orders" | "pinnedHeats" | "pinnedPieces" | "pinnedPours" | "excluded"> {
  planDate?: CalendarDate;
}
//#endregion
//#region packages/solver/src/books/generate-book.d.ts
/** The same kind and seed give the same book. Due dates run from 5 days before the plan date to 60 after it. */
declare function generateBook(kind: BookKind, seed: number, planDate?: CalendarDate): Problem;
//#endregion
//#region packages/solver/src/export/export-model.d.ts
/** The text of an LP file whose optimum is the best objective of the problem's plan date. */
declare function exportModel(problem: Problem): string;
//#endregion
//#region packages/solver/src/limits/kinds.d.ts
declare const RESOURCE_KINDS: readonly ["pattern", "flask", "crew"];
type ResourceKind = (typeof RESOURCE_KINDS)[number];
//#endregion
//#region packages/solver/src/forecast/bottlenecks.d.ts
interface Bottleneck {
  /** A Monday. */
  weekStart: CalendarDate;
  kind: ResourceKind | "heats" | "none";
  /** Of the flask, or of the casting whose pattern it is. */
  code?: string;
  /** Heats, flasks or molds, summed over the week's days with heats. For "none", heats. */
  used: number;
  available: number;
  /** Late lines that it holds back in that week. */
  lines: number;
  text: Text;
}
/** One entry for each week that the schedule touches. */
declare function bottlenecks(problem: Problem, days: readonly ScheduleDay[]): Bottleneck[];
//#endregion
//#region packages/solver/src/solve-options.d.ts
type SolveEvent = /** The first plan gained a heat; `index` counts from 0. */{
  type: "heatFixed";
  index: number;
  heat: Heat;
} /** A whole, better plan replaces all that came before. */ | {
  type: "planImproved";
  heats: Heat[];
  objective: number;
  bound: number;
};
type ScheduleEvent = {
  type: "heatFixed";
  date: string;
  index: number;
  heat: Heat;
} | {
  type: "scheduleImproved";
  days: ScheduleDay[];
};
/** The search is synchronous between its awaits: run it on a worker thread where a process must keep answering. */
interface SearchOptions {
  method?: Method;
  seed?: number;
  /** The clock. A run that it ends may differ from one machine to the next. */
  timeLimitSeconds?: number;
  /** Counted effort, 1 being about a second of one core. The same problem, seed and work give the same plan. */
  work?: number;
  /** Polled often. Once it says yes, the best plan so far is returned. */
  shouldStop?: () => boolean;
}
interface SolveOptions extends SearchOptions {
  /** The search ends once the plan is proven within this share of the best. Default 0.0001. */
  gap?: number;
  /** A plan to improve on. Whatever in it breaks a rule is dropped. */
  start?: Heat[];
  onEvent?: (event: SolveEvent) => void;
}
interface ScheduleOptions extends SearchOptions {
  /** Calendar days, 1 to 90. The limits are for the whole schedule. */
  days: number;
  goal?: Goal;
  /** What an earlier call returned. Only what has changed since is planned anew, and its dates are preferred. */
  previous?: Schedule;
  /** With `previous`: so many working days, and days with fixed heats, change only when they must. */
  frozenDays?: number;
  /** Keeps each line's last pour small where that costs little: its scrap cannot be made up by the line's date. */
  allowsForScrap?: boolean;
  /** With `previous`: so many calendar days are also filled and improved, without moving any date later. */
  improveDays?: number;
  /** Days that stay as they are given, as far as they keep the rules. The rest is planned around them. */
  settled?: readonly ScheduleDay[];
  onEvent?: (event: ScheduleEvent) => void;
}
//#endregion
//#region packages/solver/src/reasons/facts.d.ts
/** What a violation or a reason is about, with its figures. Weights are in kg. Sentences are made from these alone. */
interface Facts {
  /** The code of a flask, casting, furnace, family or grade. */
  subject?: string;
  /** What is taken or asked for, and what there is. */
  used?: number;
  limit?: number;
}
//#endregion
//#region packages/solver/src/reasons/barriers.d.ts
declare const BARRIER_CODES: readonly ["excluded", "no-family", "no-furnace", "too-heavy", "flask-stock", "crew-hours"];
type BarrierCode = (typeof BARRIER_CODES)[number];
//#endregion
//#region packages/solver/src/reasons/barrier-wording.d.ts
interface Advice {
  text: Text;
  /** What would help. */
  remedy: Text;
}
//#endregion
//#region packages/solver/src/forecast/delay.d.ts
type WaitCode = ResourceKind | "no-time" | "heats" | "minimum-charge" | "room-left" | "not-before" | "lead" | "wash" | "outage";
type DelayCode = BarrierCode | WaitCode;
/**
 * `used` counts the days that were held up and `limit` all working days before the last pour. For a pattern that the
 * line exhausts by itself they are its molds and the molds a day; for "heats", `used` is its family's earlier heats.
 */
interface Wait extends Facts {
  code: WaitCode;
  /** The day of its last pour, of its `notBefore`, or the last of an outage. Absent where there is none. */
  until?: CalendarDate;
}
interface Delay extends Omit<Wait, "code">, Advice {
  code: DelayCode;
}
//#endregion
//#region packages/solver/src/forecast/outlook.d.ts
interface LineOutlook {
  order: string;
  openPieces: number;
  plannedPieces: number;
  firstPourDate?: CalendarDate;
  /** These two are given when every open piece is planned. Ready is the last pour plus the finishing days. */
  lastPourDate?: CalendarDate;
  readyDate?: CalendarDate;
  /** 0 when on time. For a line with no date, the least that it can be. */
  daysLate: number;
  /** The commitment that the schedule does not keep. */
  missed?: "pourOn" | "promisedDate";
  /** Given when the line is late, misses a commitment or has no date. */
  reason?: Delay;
}
/** What a schedule means for each line, in the order of `problem.orders`. */
declare function outlook(problem: Problem, days: readonly ScheduleDay[]): LineOutlook[];
//#endregion
//#region packages/solver/src/forecast/promise-date.d.ts
interface PromiseOptions {
  /** No other line's date may move later. Otherwise a line with time to spare gives way, up to its due date. */
  keepsDates?: boolean;
  /** As for `schedule`. */
  frozenDays?: number;
}
/** A casting and a quantity. Other fields of an order line may be present; they are not read. */
type Enquiry = Omit<OrderLine, "id" | "customer" | "credit" | "dueDate" | "priority">;
interface DatePromise {
  /** The days on which it would be poured. */
  pours: {
    date: CalendarDate;
    pieces: number;
  }[];
  /** These two are absent when not all pieces fit within the schedule's days. */
  lastPourDate?: CalendarDate;
  readyDate?: CalendarDate;
  /** What keeps the date from being earlier, or why there is none. */
  limit: Delay;
  /** A schedule that keeps the promise, in which the new line has the id `ENQUIRY_ID`. */
  days: ScheduleDay[];
}
/** No line of a problem file can have it. */
declare const ENQUIRY_ID = "";
/** `days` is the current forecast; whatever in it no longer fits the problem is dropped. Changes nothing. */
declare function promiseDate(problem: Problem, days: readonly ScheduleDay[], enquiry: Enquiry, {
  keepsDates,
  frozenDays
}?: PromiseOptions): DatePromise;
//#endregion
//#region packages/solver/src/plan/measure-plan.d.ts
interface ItemMeasure {
  order: string;
  pieces: number;
  molds: number;
  /** Pieces that the whole molds hold beyond those that count for the line. */
  surplus: number;
  /** The whole molds, surplus included. */
  pouredKg: number;
}
interface HeatWeights {
  pouredKg: number;
  /** What the heat can pour into molds. A wash has none. */
  capacityKg: number;
  /** Given where the furnace keeps a reserve or pigs: all that is melted, and the part that is pigged. */
  tapKg?: number;
  piggedKg?: number;
  items: ItemMeasure[];
}
interface HeatMeasure extends HeatWeights {
  objective: number;
}
interface PlanMeasure {
  objective: number;
  pouredKg: number;
  /** Of the plan's heats; a heat that was left out does not count. */
  capacityKg: number;
  heats: HeatMeasure[];
  /** Every flask that the problem lists; `available` is what is free on the plan date. */
  flasks: {
    code: string;
    used: number;
    available: number;
  }[];
  /** The patterns in the plan, with their limits over the days on which its molds are made. */
  patterns: {
    casting: string;
    molds: number;
    limit: number;
  }[];
}
/** The figures of a day's plan, whether or not it keeps the rules. Items of unknown lines are left out. */
declare function measurePlan(problem: Problem, heats: readonly Heat[]): PlanMeasure;
//#endregion
//#region packages/solver/src/plan/problem-after.d.ts
/** The next calendar day's problem: pieces deducted, finished lines gone, flasks held, linings kept, pins dropped. */
declare function problemAfter(problem: Problem, heats: readonly Heat[]): Problem;
//#endregion
//#region packages/solver/src/problem/parse-problem.d.ts
/** @throws ProblemError with the bad fields, or else with the contradictions between fields. */
declare function parseProblem(json: unknown): Problem;
//#endregion
//#region packages/solver/src/problem/priorities.d.ts
/** The three factors are unweighted; `value` is their weighted sum, or the line's override. */
interface Priority {
  urgency: number;
  credit: number;
  load: number;
  value: number;
  overridden: boolean;
}
type Ranked = Pick<Problem, "planDate" | "weights" | "orders" | "urgencyCapDays">;
/** One entry for each line, in the order of `problem.orders`. */
declare function priorities(problem: Ranked): Priority[];
//#endregion
//#region packages/solver/src/problem/problem-error.d.ts
interface ProblemIssue {
  /** Where in the file, such as `orders[3].quantity`; empty for the file as a whole. */
  path: string;
  /** Names the field, the value and the remedy. */
  text: Text;
}
/** A problem, plant or plan file that cannot be used as it is. */
declare class ProblemError extends Error {
  readonly name = "ProblemError";
  readonly issues: ProblemIssue[];
  /** The file may have more faults than `issues` lists. */
  readonly isCutShort: boolean;
  constructor(issues: ProblemIssue[]);
}
//#endregion
//#region packages/solver/src/reasons/explain-unplanned.d.ts
declare const REASON_CODES: readonly ["excluded", "no-family", "no-furnace", "too-heavy", "flask-stock", "crew-hours", "no-heats", "pattern-limit", "flasks-used", "family-not-melted", "outranked", "room-left", "not-before", "lead", "crew-used", "wash"];
type ReasonCode = (typeof REASON_CODES)[number];
interface Reason extends Facts {
  order: string;
  openPieces: number;
  plannedPieces: number;
  code: ReasonCode;
  text: Text;
}
/** One reason for every line that is not fully planned, in the order of `problem.orders`. */
declare function explainUnplanned(problem: Problem, heats: readonly Heat[]): Reason[];
//#endregion
//#region packages/solver/src/rules/violation.d.ts
type RuleName = "known-names" | "whole-pieces" | "one-family" | "furnace-family" | "working-day" | "heats-per-day" | "heat-capacity" | "minimum-charge" | "melt-order" | "flask-stock" | "pattern-limit" | "crew-hours" | "molding-days" | "standing-molds" | "not-before" | "wash" | "tandem" | "open-quantity" | "excluded-lines" | "pinned-heats" | "pinned-pieces" | "day-order" | "claimed-objective";
/** A broken rule, as data. */
interface Breach extends Facts {
  rule: RuleName;
  /** What the subject clashes with: a family or a date. */
  other?: string;
  /** The family that a lining holds. */
  after?: string;
  /** Given for a schedule. */
  date?: CalendarDate;
  /** The heat's position in its day's list, from 0. Texts count from 1. */
  heat?: number;
  order?: string;
}
interface Violation extends Breach {
  text: Text;
}
//#endregion
//#region packages/solver/src/rules/check.d.ts
/** Every rule that the heats break on the problem's plan date. */
declare function checkPlan(problem: Problem, heats: readonly Heat[]): Violation[];
/** Checks each day against what the days before it left open and held. Pins bind the first day listed. */
declare function checkSchedule(problem: Problem, days: readonly ScheduleDay[]): Violation[];
//#endregion
//#region packages/solver/src/schedule/schedule.d.ts
/** Plans consecutive days from the plan date. The last event is always the whole result. @throws ProblemError */
declare function schedule(problem: Problem, options: ScheduleOptions): Promise<Schedule>;
//#endregion
//#region packages/solver/src/solve.d.ts
/**
 * Plans the heats of the problem's plan date. The problem must be sound, as `parseProblem` leaves it.
 * Throws a `ProblemError` when its pins cannot hold.
 */
declare function solve(problem: Problem, options?: SolveOptions): Promise<Plan>;
//#endregion
export { BOOK_KINDS, Batch, type BookKind, type Bottleneck, CREDIT_GRADES, Calendar, CreditGrade, DEFAULT_WEIGHTS, DatePromise, ENQUIRY_ID, Enquiry, Family, FixedHeat, Flask, Furnace, FurnaceChange, GOALS, Goal, Heat, HeatItem, type HeatMeasure, type HeatWeights, type ItemMeasure, type LineOutlook, MAX_SCHEDULE_DAYS, METHODS, Method, Mold, Molding, MoldingArea, OrderLine, PatternUse, Period, PinnedPieces, PinnedPour, Plan, type PlanMeasure, PlantFile, type Priority, Problem, ProblemError, PromiseOptions, type Reason, Schedule, ScheduleBasis, ScheduleDay, ScheduleEvent, ScheduleOptions, SearchOptions, SolveEvent, SolveOptions, StopCause, Tandem, type Violation, WashRule, Weights, bottlenecks, checkPlan, checkSchedule, explainUnplanned, exportModel, generateBook, measurePlan, outlook, parseProblem, priorities, problemAfter, promiseDate, schedule, solve };