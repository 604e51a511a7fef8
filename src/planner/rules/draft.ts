import { type Message, message } from "../../common/message";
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
export function describeMissing(draft: RuleDraft<unknown>): Message | undefined {
  return formOf(draft.kind)
    .fields.map((field) => describeFault(field, draft))
    .find((fault) => fault !== false);
}

function describeFault({ key, label, least = 1 }: Field, draft: RuleDraft<unknown>): Message | false {
  const { people = [], columns = [], group = "", count = NaN, weight = NaN } = draft;
  switch (key) {
    case "people":
      return (
        people.length < least && message("Pick at least {least, plural, one {# person} other {# people}}.", { least })
      );
    case "columns":
      return (
        columns.length < least &&
        message("Choose at least {least, plural, one {# column} other {# columns}}.", { least })
      );
    case "column":
      return !draft.column && message("Choose a column.");
    case "value":
      return !draft.value && message("Choose a value.");
    case "group":
      return group.trim() === "" && message("Type the group's number or name.");
    case "count":
      return (
        !(Number.isInteger(count) && count >= least) &&
        message("{label} needs a whole number, {least, number} or more.", { label, least })
      );
    case "weight":
      return !(weight > 0 && Number.isFinite(weight)) && message("The weight must be a number above 0.");
  }
}

export function completeRule<Person>(draft: RuleDraft<Person>): RuleRequest<Person> | undefined {
  if (describeMissing(draft)) return undefined;
  const entries = formOf(draft.kind).fields.map(({ key }) => [key, key === "group" ? draft.group!.trim() : draft[key]]);
  return { kind: draft.kind, ...Object.fromEntries(entries) };
}
