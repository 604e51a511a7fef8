import type { CellValue } from "../common/cells";
import { InputError } from "../common/errors";
import { listed, naturalOrder, quoted } from "../common/words";
import { readCategory } from "../roster/columns/levels";
import { keyOf, meansNoMark } from "../roster/columns/text";
import { findColumn, shownText } from "../roster/names";
import type { Column, Level, Roster } from "../roster/roster";
import { type Assignment, NO_GROUP, type Rule, membersOf, sequence } from "../solver/problem";
import type { Pin, Section } from "./groups";
import { readLinks } from "./links";
import type { RuleRequest } from "./request";

/** A solver's rule, with the words for it. */
export type NamedRule = Rule & { text: string };

export type Value = Level & { people: number[] };

export interface ReadRules {
  rules: NamedRule[];
  pins: Pin[];
  sections: Section[];
  earlierRounds: Assignment[];
  notes: string[];
}

/** Each value is a rule that costs time in every step of the search. */
const MOST_SPREAD_VALUES = 200;

export function readRules(roster: Roster, requests: RuleRequest[]): ReadRules {
  const read: ReadRules = {
    rules: [],
    pins: [],
    sections: [{ label: "", people: sequence(roster.rows.length) }],
    earlierRounds: [],
    notes: [],
  };
  const link = (kind: "together" | "apart", people: number[]): void => {
    if (people.length > 1) {
      read.rules.push({ kind, people, text: `${listed(people.map((person) => roster.names[person]))} ${kind}` });
    }
  };

  for (const request of requests) {
    if ("people" in request) {
      if (request.kind === "pin") read.pins.push(...request.people.map((person) => ({ person, group: request.group })));
      else if (request.kind === "together" || request.kind === "apart")
        link(request.kind, [...new Set(request.people)]);
      continue;
    }
    if (!("column" in request)) continue;
    const column = findColumn(roster, request.column);
    switch (request.kind) {
      case "together-column":
      case "apart-column": {
        const { sets, notes } = readLinks(roster, column);
        for (const people of sets) link(request.kind === "apart-column" ? "apart" : "together", people);
        read.notes.push(...notes);
        break;
      }
      case "pin-column":
        groupNamesIn(column).forEach((group, person) => group !== "" && read.pins.push({ person, group }));
        break;
      case "within":
        read.sections = read.sections.flatMap((section) => splitSection(section, column));
        break;
      case "avoid":
        read.earlierRounds.push(asRound(groupNamesIn(column)));
        break;
      case "spread":
        read.rules.push(...spreadRules(column));
        break;
      case "no-lone":
        read.rules.push(noLoneRule(column, request.value));
    }
  }
  return read;
}

/** Each person's group as a column names it; "" for none. */
export function groupNamesIn(column: Column): string[] {
  return column.cells.map((cell, person) => (meansNoMark(cell) ? "" : shownText(column, person)));
}

function asRound(groupNames: string[]): Assignment {
  const { codes, levels } = readCategory(groupNames);
  return codes.map((code) => (levels[code].key === "" ? NO_GROUP : code));
}

/** A column's values, each with the people who have it. Each option of a multi-select column is a value. */
export function valuesIn({ data, cells }: Column): Value[] {
  if (data.type !== "multi") return valuesOf(cells);
  return data.levels.map((level, code) => ({
    ...level,
    people: sequence(cells.length).filter((person) => data.choices[person].includes(code)),
  }));
}

export function valuesOf(cells: CellValue[]): Value[] {
  const { codes, levels } = readCategory(cells);
  return membersOf(codes, levels.length).map((people, code) => ({ ...levels[code], people }));
}

function splitSection({ label, people }: Section, column: Column): Section[] {
  const inside = new Set(people);
  return valuesOf(column.cells)
    .map((value) => ({
      label: [label, value.label].filter(Boolean).join(" "),
      people: value.people.filter((person) => inside.has(person)),
    }))
    .filter((section) => section.people.length > 0)
    .sort((a, b) => naturalOrder(a.label, b.label));
}

function spreadRules(column: Column): NamedRule[] {
  const values = valuesIn(column).filter(({ people }) => people.length > 1);
  if (values.length > MOST_SPREAD_VALUES) {
    throw new InputError(
      `${column.name} has ${values.length} different values, too many to spread: the limit is ${MOST_SPREAD_VALUES}. Use it as a column to mix on instead.`,
    );
  }
  return values.map(({ label, people }) => ({
    kind: "spread",
    people,
    text: `${column.name} ${quoted(label)} spread evenly`,
  }));
}

function noLoneRule(column: Column, value: string): NamedRule {
  const values = valuesIn(column);
  const keys = [keyOf(value), readCategory([value]).levels[0].key];
  const match = values.find(({ key, label }) => keys.includes(key) || label === value);
  if (!match) {
    throw new InputError(
      `Nobody has ${quoted(value)} in ${column.name}. Its values are ${listed(
        values.map(({ label }) => quoted(label)),
        10,
      )}.`,
    );
  }
  return { kind: "no-lone", people: match.people, text: `nobody alone with ${column.name} ${quoted(match.label)}` };
}
