import { fingerprint } from "../common/fingerprint";
import { listIn } from "../common/maps";
import type { RuleRequest } from "../planner/rules";
import type { Roster } from "../roster/roster";
import { paddedNames, possibleLabels, rowPrints } from "./format-1";
import type { PersonRef } from "./records";
import { type ListRows, allFound, plainName, rowsOf } from "./rows";

/** Positions in the list's rows, by fingerprint. */
type Lookup = Map<string, number[]>;

/** Turns people into references that can be stored, and back. */
export class PersonIndex {
  private readonly list: ListRows;
  private readonly personAt: Map<number, number>;
  private readonly lookups = new Map<string, Lookup>();
  private positions: Map<number, number> | undefined;
  private labelChoices: number[][] | undefined;

  constructor(private readonly roster: Roster) {
    this.list = rowsOf(roster);
    this.personAt = new Map(roster.rows.map((row, person) => [row, person]));
  }

  refer(person: number): PersonRef {
    return this.referRow(this.roster.rows[person]);
  }

  /** A name that only one person has is enough. The rest of the row is only stored where it is needed to tell. */
  referRow(row: number): PersonRef {
    const { list } = this;
    this.positions ??= new Map(list.rows.map((other, at) => [other, at]));
    const at = this.positions.get(row)!;
    const text = this.names(list.labels)[at];
    const name = text === "" ? undefined : fingerprint(text);
    if (name !== undefined && this.byName(list.labels).get(name)!.length === 1) return { name, row: "", twin: 0 };
    const print = fingerprint(list.cellsIn(list.others)[at]);
    const twins = this.named(name, list.labels, this.byCells(list.others).get(print)!);
    return { name, row: print, twin: twins.indexOf(at), columns: list.others.map((column) => list.mark(column)) };
  }

  /** Undefined where the person has left, is hidden or left out, or can no longer be told from a namesake. */
  find(ref: PersonRef): number | undefined {
    return this.personAt.get(this.findRow(ref) ?? NaN);
  }

  /** The person's sheet row, hidden or not. */
  findRow({ name, row, twin, columns }: PersonRef): number | undefined {
    const { list } = this;
    const labels = name === undefined ? list.labels : this.labelsThatName(name);
    if (!labels) return undefined;
    if (row === "") {
      const namesakes = this.byName(labels).get(name ?? "") ?? [];
      const shown = namesakes.length > 1 ? namesakes.filter((at) => !this.isHiddenInSheet(at)) : namesakes;
      return shown.length === 1 ? list.rows[shown[0]] : undefined;
    }
    if (columns) {
      const found = list.findColumns(columns);
      return allFound(found) ? list.rows[this.named(name, labels, this.byCells(found).get(row))[twin]] : undefined;
    }
    const skipped = name === undefined ? [] : labels;
    const alike = this.lookup(`format 1 ${skipped}`, () => rowPrints(this.roster, skipped)).get(row) ?? [];
    return list.rows[(name === undefined ? alike : this.named(name, labels, alike))[twin]];
  }

  /** A person's name, with their row where somebody else has it too. */
  label(person: number): string {
    const { names, rows } = this.roster;
    const isShared = this.lookup("shown", () => names.map(plainName)).get(plainName(names[person]))!.length > 1;
    return isShared ? `${names[person]} (row ${rows[person] + 1})` : names[person];
  }

  private isHiddenInSheet(at: number): boolean {
    return this.roster.grid.hiddenRows?.has(this.list.rows[at]) ?? false;
  }

  /** Other columns may have named people when the reference was made: they were hidden since, or read differently. */
  private labelsThatName(name: string): number[] | undefined {
    if (this.byName(this.list.labels).has(name)) return this.list.labels;
    this.labelChoices ??= this.roster.kind === "distances" ? [] : possibleLabels(this.roster);
    return this.labelChoices.find((labels) => this.byName(labels).has(name));
  }

  private names(labels: number[]): string[] {
    const { kind, names, isNamed } = this.roster;
    if (kind !== "distances") return paddedNames(this.roster, labels);
    // A matrix may carry its names along the top only, and one with none numbers its people.
    return this.list.rows.map((row, at) => {
      const person = this.personAt.get(row);
      return !isNamed ? `person ${at + 1}` : person === undefined ? this.list.namesIn()[at] : plainName(names[person]);
    });
  }

  private named(name: string | undefined, labels: number[], positions: number[] = []): number[] {
    if (name === undefined) return positions;
    const namesakes = new Set(this.byName(labels).get(name));
    return positions.filter((at) => namesakes.has(at));
  }

  private byName(labels: number[]): Lookup {
    return this.lookup(`names ${labels}`, () => this.names(labels).map(fingerprint));
  }

  private byCells(columns: number[]): Lookup {
    return this.lookup(`cells ${columns}`, () => this.list.cellsIn(columns).map(fingerprint));
  }

  private lookup(name: string, prints: () => string[]): Lookup {
    if (!this.lookups.has(name)) {
      const lookup: Lookup = new Map();
      prints().forEach((print, at) => listIn(lookup, print).push(at));
      this.lookups.set(name, lookup);
    }
    return this.lookups.get(name)!;
  }
}

const indexes = new WeakMap<Roster, PersonIndex>();

/** Built on first use, since most large lists never need one. */
export function indexOf(roster: Roster): PersonIndex {
  if (!indexes.has(roster)) indexes.set(roster, new PersonIndex(roster));
  return indexes.get(roster)!;
}

/** The rule for those of its people who can be converted. A wish for a friend goes with the one who made it. */
export function convertPeople<From, To>(
  rule: RuleRequest<From>,
  convert: (person: From) => To | undefined,
): RuleRequest<To> {
  if (!("people" in rule)) return rule;
  const people = rule.people.map(convert);
  const isVoid = rule.kind === "friends" && people[0] === undefined;
  return { ...rule, people: isVoid ? [] : people.filter((person) => person !== undefined) };
}
