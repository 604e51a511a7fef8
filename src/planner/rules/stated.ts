import type { Message } from "../../common/message";
import { WISHES, type Wish } from "../wishes";
import type { RuleFields } from "./form";
import { type RuleRequest, formOf, kindOf } from "./kinds";

export function describeRule<Person>(rule: RuleRequest<Person>, label: (person: Person) => string): Message {
  const named = "people" in rule ? { ...rule, people: rule.people.map(label) } : rule;
  return formOf(rule.kind).describe(named as unknown as RuleFields<string>);
}

export function columnsOf(rule: RuleRequest<unknown>): string[] {
  return "columns" in rule ? rule.columns : "column" in rule ? [rule.column] : [];
}

/** The wishes that these rules hold, in their usual order. */
export function wishesIn(rules: RuleRequest<unknown>[], rounds: number): Wish[] {
  const present = new Set(rules.map(({ kind }) => kindOf(kind).wish));
  return WISHES.filter((wish) => present.has(wish) || (wish === "repeats" && rounds > 1));
}
