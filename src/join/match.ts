import { valueAt } from "../common/cells";
import { InputError } from "../common/errors";
import { fingerprint } from "../common/fingerprint";
import { listIn } from "../common/maps";
import { inQuotes, message } from "../common/message";
import type { Steps } from "../common/steps";
import { labelColumns } from "../roster/columns/labels";
import { nameKey } from "../roster/names";
import type { Roster } from "../roster/roster";
import { type MatchKey, findKeys, mapInSteps } from "./keys";
import { type SecondTable, rowsToMatch, textsIn, timesOf } from "./second-table";

/** Whose a row of the second table is. People are sheet rows of the list. */
export interface RowMatch {
  row: number;
  /** The name, or else the email or ID, as it was typed. */
  text: string;
  /** When it was sent, or NaN. */
  time: number;
  /** `clear` and `unclear` rows count only once the user has settled them. A clear one has one likely person. */
  certainty: Certainty;
  likely: number[];
  /** A fingerprint, under which the user's choice for a doubtful row is stored. */
  key: string;
}

type Certainty = "sure" | "clear" | "unclear" | "nobody";

export interface Matching {
  list: Roster;
  table: SecondTable;
  keys: MatchKey[];
  rows: RowMatch[];
  /** What the list calls each person, hidden ones included. */
  labels: Map<number, string>;
}

interface Judgement {
  certainty: Certainty;
  people: number[];
}

/** Hidden people are matched too, so that a filter does not make strangers of their answers. */
export function* matchTable(list: Roster, table: SecondTable): Steps<Matching> {
  const people = [...list.rows, ...list.hiddenRows].sort((a, b) => a - b);
  const other = { roster: table.roster, rows: rowsToMatch(table.roster) };
  const keys = yield* findKeys({ roster: list, rows: people }, other);
  const name = keys.find(({ kind }) => kind === "name");
  const codes = keys.filter((key) => key !== name);
  const trustsSpelling = name !== undefined && isCopied(name);
  const judgements = yield* mapInSteps(
    other.rows,
    (_, row) => judgeByCode(codes, name, row) ?? judgeByName(codes, name, row, trustsSpelling),
  );
  if (judgements.every(({ certainty }) => certainty === "nobody")) throw nothingInCommon(list, table, keys);
  if (name && !trustsSpelling) yield* doubtDoubles(judgements, codes, name);

  const times = timesOf(table.roster, other.rows);
  const telling = name ? [name, ...codes] : codes;
  const rows = yield* mapInSteps(judgements, ({ certainty, people: likely }, at): RowMatch => {
    const row = other.rows[at];
    const typed = telling.map((key) => key.typed[at]);
    // Two rows with one name may be two namesakes', so there the choice is of this very row.
    const cells =
      certainty === "unclear" ? table.roster.columns.map(({ index }) => valueAt(table.roster.grid, row, index)) : [];
    return {
      row,
      text: typed.find(Boolean) ?? "",
      time: times[at],
      certainty,
      likely: likely.map((person) => people[person]),
      key: certainty === "sure" ? "" : fingerprint(JSON.stringify(["join", ...typed.map(nameKey), ...cells])),
    };
  });
  const names = textsIn(list, labelColumns(list.columns), people);
  const labels = new Map(people.map((row, at) => [row, names[at] || telling[0].known[at]]));
  return { list, table, keys, rows, labels };
}

/** An email or ID that the list has decides, unless the row's name is somebody else's. */
function judgeByCode(codes: MatchKey[], name: MatchKey | undefined, row: number): Judgement | undefined {
  const hits = codes.map((key) => key.hits[row]).filter(({ length }) => length > 0);
  if (hits.length === 0) return undefined;
  const byName = !name ? [] : name.hits[row].length > 0 ? name.hits[row] : name.near(name.typed[row]);
  const all = byName.length > 0 ? [...hits, byName] : hits;
  const agreed = hits[0].filter((person) => all.every((people) => people.includes(person)));
  if (agreed.length === 1) return { certainty: "sure", people: agreed };
  return { certainty: "unclear", people: agreed.length > 1 ? agreed : [...new Set(all.flat())] };
}

function judgeByName(codes: MatchKey[], name: MatchKey | undefined, row: number, trustsSpelling: boolean): Judgement {
  const same = name?.hits[row] ?? [];
  if (!name || same.length === 0) {
    const near = [...(name ? [name] : []), ...codes]
      .map((key) => key.near(key.typed[row]))
      .filter(({ length }) => length > 0);
    const agreed = near[0]?.filter((person) => near.every((people) => people.includes(person))) ?? [];
    const people = agreed.length > 0 ? agreed : [...new Set(near.flat())];
    if (people.length !== 1) return { certainty: people.length === 0 ? "nobody" : "unclear", people };
    return { certainty: codes.some((key) => contradicts(key, row, people[0])) ? "unclear" : "clear", people };
  }
  // Thomas James and James Thomas are told apart only where nobody else's name was turned round.
  const spelt = trustsSpelling ? same.filter((person) => isSpeltAlike(name, row, person)) : [];
  const people = spelt.length > 0 ? spelt : same;
  if (people.length > 1) return { certainty: "unclear", people };
  return { certainty: codes.some((key) => contradicts(key, row, people[0])) ? "clear" : "sure", people };
}

const domainOf = (email: string): string => nameKey(email).replace(/^[^@]*/, "");

/** Whether the row has another ID than the person, or another email of the same school. A private one says nothing. */
function contradicts(key: MatchKey, row: number, person: number): boolean {
  const [typed, known] = [key.typed[row], key.known[person]];
  if (typed === "" || known === "") return false;
  return key.kind === "id" || (domainOf(typed) === domainOf(known) && !key.near(typed).includes(person));
}

function isSpeltAlike({ typed, known }: MatchKey, row: number, person: number): boolean {
  return nameKey(typed[row]) === nameKey(known[person]);
}

/** Whether every name that fits one person is spelt as the list has it, as in an export. */
function isCopied(name: MatchKey): boolean {
  return name.hits.every((people, row) => people.length !== 1 || isSpeltAlike(name, row, people[0]));
}

/** Where Jon Lee has answered twice and John Lee never, one of the rows may well be John's. */
function* doubtDoubles(judgements: Judgement[], codes: MatchKey[], name: MatchKey): Steps<void> {
  const rowsOf = new Map<number, number[]>();
  judgements.forEach(({ certainty, people }, row) => {
    if (certainty === "sure" || certainty === "clear") listIn(rowsOf, people[0]).push(row);
  });
  for (const [person, rows] of rowsOf) {
    if (rows.length < 2) continue;
    const silent = name.near(name.known[person]).filter((other) => !rowsOf.has(other));
    for (const row of silent.length > 0 ? rows : []) {
      if (codes.every(({ hits }) => hits[row].length === 0)) {
        judgements[row] = { certainty: "unclear", people: [person, ...silent] };
      }
    }
    yield;
  }
}

function nothingInCommon(list: Roster, { name, roster }: SecondTable, keys: MatchKey[]): InputError {
  const identifies = ({ columns }: Roster): boolean =>
    columns.some(({ leftOut }) => leftOut === "name" || leftOut === "email" || leftOut === "id");
  const table = inQuotes(name);
  if (keys.length === 0 && !identifies(list)) {
    return new InputError(message("The list has no names, emails or IDs to match {table} by.", { table }));
  }
  return new InputError(
    keys.length === 0 && !identifies(roster)
      ? message("{table} has no names, emails or IDs to match it with the list by.", { table })
      : message("None of the names, emails or IDs in {table} is in the list, so there is nothing to match by.", {
          table,
        }),
  );
}
