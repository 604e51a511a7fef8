import { Option } from "commander";
import { InputError } from "../common/errors";
import { format } from "../common/language";
import {
  type FieldKey,
  type Form,
  RULE_KINDS,
  type RuleDraft,
  type RuleKind,
  type RuleRequest,
  completeRule,
  describeMissing,
  newDraft,
} from "../planner/rules";
import { holdersOf } from "../planner/rules/values";
import { findColumn } from "../roster/names";
import type { Roster } from "../roster/roster";
import { collect, splitColumnValue, splitColumns } from "./flag-values";
import { quote } from "./quote";

const SYNTAX: Partial<Record<FieldKey, string>> = {
  column: "col",
  columns: "cols",
  value: "=value",
  count: "[:K]",
  weight: "[:weight]",
};

function optionOf({ flag, fields }: Form): Option {
  const syntax = fields.map(({ key }) => SYNTAX[key]).join("");
  const option = new Option(`--${flag!.name} <${syntax}>`, format(flag!.help)).argParser(collect);
  // The parser would read --no-lone as the negation of a flag named "lone".
  option.negate = false;
  return option;
}

function flaggedForms(kinds: RuleKind<Form>[]): Form[] {
  return kinds.flatMap(({ forms }) => forms).filter(({ flag }) => flag);
}

export function ruleOptions(sort: RuleKind["sort"]): Option[] {
  return flaggedForms(RULE_KINDS.filter((kind) => kind.sort === sort)).map(optionOf);
}

export function rulesIn(flags: object, roster: Roster): RuleRequest[] {
  return flaggedForms(RULE_KINDS).flatMap((form) => {
    const texts = (flags as Record<string, string[] | undefined>)[optionOf(form).attributeName()] ?? [];
    return texts
      .flatMap((text) => draftsOf(form, text, roster))
      .map((fields) => {
        const draft = { ...newDraft<number>(form.kind), ...fields };
        const rule = completeRule(draft);
        if (!rule) throw new InputError(`--${form.flag!.name}: ${format(describeMissing(draft) ?? "")}`);
        return rule;
      });
  });
}

function draftsOf({ flag, fields }: Form, text: string, roster: Roster): Omit<RuleDraft, "kind">[] {
  const names = roster.columns.map(({ name }) => name);
  const has = (key: FieldKey): boolean => fields.some((field) => field.key === key);
  if (has("value")) {
    const { column, value } = splitColumnValue(text, names, `--${flag!.name}`);
    // "Mon 9:00" may be a value as it stands.
    const isWhole = holdersOf(findColumn(roster, column), value) !== undefined;
    const [, bare, count] = (has("count") && !isWhole && /^(.*):\s*(-?[\d.]+)$/.exec(value)) || [value, value];
    return [{ column, value: bare.trim() || "(blank)", ...(count !== undefined && { count: Number(count) }) }];
  }
  const columns = splitColumns(text, names);
  if (columns.length === 0) throw new InputError(`--${flag!.name} needs a column, but got ${quote(text)}.`);
  if (has("columns")) return [{ columns }];
  return columns.map((part) => {
    const [, column, weight] = (has("weight") && !names.includes(part) && /^(.*):([^:]*)$/.exec(part)) || [part, part];
    return { column: column.trim(), ...(weight !== undefined && { weight: Number(weight) }) };
  });
}
