import * as v from "valibot";
import { DEFAULT_REQUEST } from "../planner/request";
import { type RuleRequest, WISHES, ruleSchema } from "../planner/rules";
import { ROSTER_KINDS } from "../roster/roster";
import { SCALES } from "../roster/scale";
import { OBJECTIVES } from "../solver/problem";
import { METHODS } from "../solver/methods";
import { type PersonRef, personSchema } from "./records";

const SIZE_MODES = ["size", "groups", "range", "each", "present"] as const;
/** "present" takes the groups from the present ones, the names or the choices. */
export type SizeMode = (typeof SIZE_MODES)[number];

/** A rule that is switched off is kept, and has no effect. */
export type StoredRule = RuleRequest<PersonRef> & { isOff?: boolean };
export const storedRuleSchema: v.GenericSchema<unknown, StoredRule> = v.intersect([
  ruleSchema(personSchema),
  v.object({ isOff: v.optional(v.boolean()) }),
]);

const columnChoiceSchema = v.object({
  type: v.optional(v.picklist(["number", "ordered", "category", "multi"])),
  weight: v.optional(v.pipe(v.number(), v.minValue(0))),
  order: v.optional(v.array(v.string())),
  notation: v.optional(v.picklist([".", ",", "dayFirst", "monthFirst"])),
  blanksAreZero: v.optional(v.boolean()),
});

/** The pane's form. Numbers are kept as they were typed. */
export const setupSchema = v.object({
  kind: v.optional(v.picklist(ROSTER_KINDS)),
  hasHeader: v.optional(v.boolean()),
  keepsAllRows: v.optional(v.boolean()),
  countsOnce: v.optional(v.boolean()),
  /** Whether a series of like columns counts as one. Setups from formats 1 and 2 have it false. */
  foldsColumns: v.optional(v.boolean()),
  rows: v.optional(v.record(v.string(), v.boolean())),
  columns: v.record(v.string(), columnChoiceSchema),
  leftOutPeople: v.array(personSchema),
  leftOutValues: v.array(v.object({ column: v.string(), value: v.string() })),
  sizeMode: v.picklist(SIZE_MODES),
  size: v.string(),
  groups: v.string(),
  min: v.string(),
  max: v.string(),
  /** The number of groups in "range" mode; "" leaves it open. */
  rangeGroups: v.string(),
  each: v.string(),
  names: v.string(),
  /** From the name that a group is made with to the one that it was given on the board. */
  renames: v.record(v.string(), v.string()),
  rules: v.array(storedRuleSchema),
  /** Whom the user says that a doubtful name in a cell means; null for nobody in the list. */
  settledNames: v.record(v.string(), v.nullable(personSchema)),
  /** The tables that were joined to the list, and the columns that came from each. */
  joins: v.array(v.object({ source: v.string(), columns: v.record(v.string(), v.string()) })),
  wishOrder: v.array(v.picklist(WISHES)),
  bestEffort: v.boolean(),
  rounds: v.string(),
  /** What sets each round apart, from the first on. A size of "" is that of the others. */
  roundPlans: v.array(v.object({ name: v.string(), size: v.string(), away: v.array(personSchema) })),
  rotate: v.boolean(),
  roles: v.string(),
  from: v.string(),
  maxMoves: v.string(),
  fewestMoves: v.boolean(),
  scale: v.picklist(SCALES),
  objective: v.picklist(OBJECTIVES),
  method: v.picklist(METHODS),
  seed: v.string(),
  seconds: v.string(),
  liveFormulas: v.boolean(),
});
export type Setup = v.InferOutput<typeof setupSchema>;

export function activeRules({ rules }: Pick<Setup, "rules">): StoredRule[] {
  return rules.filter(({ isOff }) => !isOff);
}

/** Only what the user changed is stored, so a change here changes what stored settings mean. */
export const DEFAULT_SETUP: Setup = {
  foldsColumns: true,
  columns: {},
  leftOutPeople: [],
  leftOutValues: [],
  sizeMode: "size",
  size: "4",
  groups: "4",
  min: "4",
  max: "6",
  rangeGroups: "",
  each: "",
  names: "",
  renames: {},
  rules: [],
  settledNames: {},
  joins: [],
  wishOrder: [],
  bestEffort: false,
  rounds: "1",
  roundPlans: [],
  rotate: false,
  roles: "",
  from: "",
  maxMoves: "",
  fewestMoves: false,
  scale: DEFAULT_REQUEST.scale,
  objective: DEFAULT_REQUEST.objective,
  method: DEFAULT_REQUEST.method,
  seed: String(DEFAULT_REQUEST.seed),
  seconds: "",
  liveFormulas: false,
};
