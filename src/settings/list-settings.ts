import * as v from "valibot";
import { type Message, inQuotes, listOf, message } from "../common/message";
import { RULE_FORMS } from "../planner/rules";
import type { StoredList } from "./document";
import { DEFAULT_SETUP, type Setup, setupSchema, storedRuleSchema } from "./format";
import { isObject } from "./merge";
import { type ListMark, type OutputRecord, listMarkSchema, outputSchema } from "./records";

/** What could be read of one list's settings. */
export interface ListSettings {
  setup: Setup;
  /** Whether the user ever said how large the groups are to be. */
  hasSizes: boolean;
  mark?: ListMark;
  output?: OutputRecord;
  /** A sentence for each part that is kept, but cannot be used. */
  warnings: Message[];
}

export interface ListChange {
  setup?: Partial<Setup>;
  mark?: ListMark;
  output?: OutputRecord;
}

const SIZE_FIELDS = ["sizeMode", "size"];

const isRule = (rule: unknown): boolean => v.is(storedRuleSchema, rule);
const isDamaged = (schema: v.GenericSchema, part: unknown): boolean => part !== undefined && !v.is(schema, part);
const fieldsOf = ({ setup }: StoredList): Record<string, unknown> => (isObject(setup) ? setup : {});
const unusableRules = ({ rules }: Record<string, unknown>): unknown[] =>
  Array.isArray(rules) ? rules.filter((rule) => !isRule(rule)) : [];

function damagedFields(fields: Record<string, unknown>): string[] {
  const schemas = Object.entries({ ...setupSchema.entries, rules: v.array(v.unknown()) });
  return schemas.filter(([key, schema]) => isDamaged(schema, fields[key])).map(([key]) => key);
}

function optionally<Schema extends v.GenericSchema>(schema: Schema, part: unknown): v.InferOutput<Schema> | undefined {
  const parsed = v.safeParse(schema, part);
  return parsed.success ? parsed.output : undefined;
}

const known = new WeakMap<StoredList, ListSettings>();

export function readList(list: StoredList): ListSettings {
  if (!known.has(list)) known.set(list, validate(list));
  return known.get(list)!;
}

function validate(list: StoredList): ListSettings {
  const fields = fieldsOf(list);
  const damaged = damagedFields(fields);
  const sound = Object.entries(fields).filter(([key, value]) => value !== undefined && !damaged.includes(key));
  const rules = Array.isArray(fields.rules) ? fields.rules.filter(isRule) : [];
  const warnings = [
    list.setup !== undefined &&
      !isObject(list.setup) &&
      message("This list's saved setup is damaged, so it starts afresh."),
    damaged.length > 0 &&
      message("Of this list's saved setup, {fields} cannot be read, so the usual value is used.", {
        fields: listOf(damaged.map(inQuotes)),
      }),
    ...describeUnusable(unusableRules(fields)),
    isDamaged(outputSchema, list.output) &&
      message("The record of the last write is damaged, so earlier groups are left in the sheet and not replaced."),
  ];
  return {
    setup: v.parse(setupSchema, { ...DEFAULT_SETUP, ...Object.fromEntries(sound), rules }),
    hasSizes: sound.some(([key]) => SIZE_FIELDS.includes(key)),
    mark: optionally(listMarkSchema, list.mark),
    output: optionally(outputSchema, list.output),
    warnings: warnings.filter((warning) => warning !== false),
  };
}

function describeUnusable(rules: unknown[]): (Message | false)[] {
  const unknownKinds = rules.flatMap((rule) =>
    isObject(rule) && typeof rule.kind === "string" && !RULE_FORMS.some(({ kind }) => kind === rule.kind)
      ? [rule.kind]
      : [],
  );
  const unreadable = rules.length - unknownKinds.length;
  return [
    unknownKinds.length > 0 &&
      message(
        "{count, plural, one {# saved rule of a kind that this version does not know ({kinds}) is} other {# saved rules of a kind that this version does not know ({kinds}) are}} kept, but not applied.",
        { count: unknownKinds.length, kinds: listOf([...new Set(unknownKinds)].map(inQuotes)) },
      ),
    unreadable > 0 &&
      message(
        "{count, plural, one {# saved rule that cannot be read is} other {# saved rules that cannot be read are}} kept, but not applied.",
        { count: unreadable },
      ),
  ];
}

/** The list with a change in it. A damaged part that the change replaces moves to `damaged`. */
export function changeList(list: StoredList, { setup, ...parts }: ListChange): StoredList {
  const fields = fieldsOf(list);
  const replaced = [
    ...(setup && list.setup !== undefined && !isObject(list.setup) ? [["setup", list.setup]] : []),
    ...(setup ? damagedFields(fields).flatMap((key) => (key in setup ? [[key, fields[key]]] : [])) : []),
    ...("output" in parts && isDamaged(outputSchema, list.output) ? [["output", list.output]] : []),
  ];
  return {
    ...list,
    ...parts,
    ...(setup && {
      setup: { ...fields, ...setup, ...(setup.rules && { rules: [...setup.rules, ...unusableRules(fields)] }) },
    }),
    ...(replaced.length > 0 && {
      damaged: { ...(isObject(list.damaged) && list.damaged), ...Object.fromEntries(replaced) },
    }),
  };
}
