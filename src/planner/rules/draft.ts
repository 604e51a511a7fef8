import { counted } from "../../common/words";
import type { Field, RuleFields } from "./form";
import { type RuleName, type RuleRequest, formOf } from "./kinds";

/** A form that is being filled in. */
export type RuleDraft<Person = number> = { kind: RuleName } & Partial<RuleFields<Person>>;

export function newDraft<Person>(kind: RuleName): RuleDraft<Person> {
  const filled = formOf(kind).fields.filter(({ initial }) => initial !== undefined);
  return { kind, ...Object.fromEntries(filled.map(({ key, initial }) => [key, initial])) };
}

export function isUntouched(draft: RuleDraft<unknown>): boolean {
  return formOf(draft.kind).fields.every(({ key, initial }) => {
    const entry = draft[key];
    return entry === undefined || entry === initial || (typeof entry !== "number" && entry.length === 0);
  });
}

/** What the user must still do, as a sentence. Undefined where the draft is a rule. */
export function describeMissing(draft: RuleDraft<unknown>): string | undefined {
  return formOf(draft.kind)
    .fields.map((field) => describeFault(field, draft))
    .find((fault) => fault !== false);
}

function describeFault({ key, label, least = 1 }: Field, draft: RuleDraft<unknown>): string | false {
  const { people = [], columns = [], group = "", count = NaN, weight = NaN } = draft;
  switch (key) {
    case "people":
      return people.length < least && `Pick at least ${counted(least, "person")}.`;
    case "columns":
      return columns.length < least && `Choose at least ${counted(least, "column")}.`;
    case "column":
    case "value":
      return !draft[key] && `Choose a ${key}.`;
    case "group":
      return group.trim() === "" && "Type the group's number or name.";
    case "count":
      return !(Number.isInteger(count) && count >= least) && `${label} needs a whole number, ${least} or more.`;
    case "weight":
      return !(weight > 0 && Number.isFinite(weight)) && "The weight must be a number above 0.";
  }
}

export function completeRule<Person>(draft: RuleDraft<Person>): RuleRequest<Person> | undefined {
  if (describeMissing(draft)) return undefined;
  const entries = formOf(draft.kind).fields.map(({ key }) => [key, key === "group" ? draft.group!.trim() : draft[key]]);
  return { kind: draft.kind, ...Object.fromEntries(entries) };
}
