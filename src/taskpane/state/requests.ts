import { InputError } from "../../common/errors";
import { say } from "../../common/language";
import type { Request } from "../../planner/request";
import type { Asking } from "../../planner/revise";
import { columnNamed } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import type { Setup, StoredRule } from "../../settings/format";
import type { OutputRecord, PersonRef } from "../../settings/records";
import { toRequest } from "../../settings/to-request";
import { roundColumns } from "./group-columns";
import { leaveOut } from "./interpret";
import { type Batch, type Seats, rulesOf } from "./model";
import { withRounds } from "./seats";
import { remembering } from "./selectors";
import { storeSetup } from "./source";
import type { Pane, PaneState } from "./state";

const NO_ROUNDS: string[] = [];

const roundNames = remembering((roster: Roster, setup: Setup, output?: OutputRecord) =>
  roundColumns(roster, setup, output).map(({ name }) => name),
);

/** The columns that a next round would avoid. */
export function earlierRounds({ source, setup }: PaneState): string[] {
  return source?.whole ? roundNames(source.whole, setup, source.output) : NO_ROUNDS;
}

function withAvoided(rules: StoredRule[], columns: string[]): StoredRule[] {
  const stated = (column: string): StoredRule | undefined =>
    rules.find((rule) => rule.kind === "avoid" && rule.column === column);
  return [
    ...rules.filter(({ kind }) => kind !== "avoid"),
    ...columns.map((column): StoredRule => stated(column) ?? { kind: "avoid", column }),
  ];
}

/** A new round avoids the earlier ones. It does so by rules, which the user can see and switch off. */
export function avoidEarlierRounds(pane: Pane): void {
  const state = pane.store.getState();
  storeSetup(pane, { rules: withAvoided(state.setup.rules, earlierRounds(state)) });
}

/** The people of the list, without those who are left out or away. */
export async function attending({ source, setup }: PaneState, absent: PersonRef[] = []): Promise<Roster> {
  const { roster, leaveOutFault } = await leaveOut(source!, setup, absent);
  if (leaveOutFault) throw new InputError(leaveOutFault);
  return roster!;
}

/** What the setup asks of a batch. Where rounds are avoided, a written one avoids all the others, and never itself. */
export function requestFor(state: PaneState, batch: Batch, roster: Roster, change?: Partial<Setup>): Request {
  const { written, name } = batch;
  const setup = { ...state.setup, rules: rulesOf(batch, state.setup), ...change };
  if (!written) return { ...toRequest(setup, roster), ...(name && setup.rounds === "1" && { roundPlans: [{ name }] }) };
  const avoids = setup.rules.some(({ kind }) => kind === "avoid");
  const rules = (avoids ? withAvoided(setup.rules, earlierRounds(state)) : setup.rules).filter(
    (rule) => rule.kind !== "avoid" || !written.columns.includes(columnNamed(roster, rule.column)?.name ?? ""),
  );
  return toRequest({ ...setup, rules, rounds: String(written.columns.length) }, roster);
}

/** What the rounds of a batch are called while they are planned one by one. */
export function partNames({ written }: Batch, count: number): string[] {
  return written?.columns ?? Array.from({ length: count }, (_, part) => say("New round {n, number}", { n: part + 1 }));
}

/** Asks for one round of a batch, with as few of the other rounds' pairs as possible. */
export function askForPart({ roster, request }: Asking, batch: Batch, seats: Seats[], part: number): Asking {
  const names = partNames(batch, seats.length);
  const others = names.filter((_, other) => other !== part).map((column) => ({ kind: "avoid" as const, column }));
  return {
    roster:
      seats.length > 1
        ? withRounds(
            roster,
            names.map((name, at) => [name, seats[at]]),
          )
        : roster,
    request: {
      ...request,
      rounds: 1,
      roundPlans: undefined,
      // The roster has only those who attend.
      rules: [...request.rules.filter(({ kind }) => kind !== "away"), ...others],
    },
  };
}
