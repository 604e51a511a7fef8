import { fingerprint } from "../common/fingerprint";
import { labelColumns, nameKey } from "../roster/names";
import type { Roster } from "../roster/roster";
import type { PersonRef } from "./format";

/** Turns people into references that can be stored, and back. */
export class PersonIndex {
  private readonly refs: PersonRef[];
  private readonly byName = new Map<string | undefined, number[]>();
  private readonly byRow = new Map<string, number[]>();

  constructor(private readonly roster: Roster) {
    const labels = labelColumns(roster.columns);
    const others = roster.columns.filter(
      (column) => column.leftOut !== "groups" && column.leftOut !== "empty" && !labels.includes(column),
    );
    this.refs = roster.names.map((text, person) => {
      const name = roster.isNamed || roster.kind === "distances" ? fingerprint(nameKey(text)) : undefined;
      const row = fingerprint(JSON.stringify(others.map(({ cells }) => cells[person])));
      const twin = listIn(this.byRow, `${name} ${row}`).push(person) - 1;
      listIn(this.byName, name).push(person);
      return { name, row, twin };
    });
  }

  /** A name that only one person has is enough. The rest of the row is only stored where it is needed to tell. */
  refer(person: number): PersonRef {
    const ref = this.refs[person];
    return ref.name !== undefined && this.byName.get(ref.name)!.length === 1
      ? { name: ref.name, row: "", twin: 0 }
      : ref;
  }

  /** Undefined where the person has left, is hidden, or can no longer be told from a namesake. */
  find({ name, row, twin }: PersonRef): number | undefined {
    if (row !== "") return this.byRow.get(`${name} ${row}`)?.[twin];
    const namesakes = this.byName.get(name) ?? [];
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }

  /** A person's name, with their row where somebody else has it too. */
  label(person: number): string {
    const { name } = this.refs[person];
    const isShared = name !== undefined && this.byName.get(name)!.length > 1;
    return isShared ? `${this.roster.names[person]} (row ${this.roster.rows[person] + 1})` : this.roster.names[person];
  }
}

function listIn<Key>(lists: Map<Key, number[]>, key: Key): number[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key)!;
}

const indexes = new WeakMap<string[], PersonIndex>();

/** Built on first use, since most large lists never need one. */
export function indexOf(roster: Roster): PersonIndex {
  if (!indexes.has(roster.names)) indexes.set(roster.names, new PersonIndex(roster));
  return indexes.get(roster.names)!;
}
