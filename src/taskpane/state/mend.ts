import { say } from "../../common/language";
import { listOf } from "../../common/message";
import { boundsIn } from "../../planner/event/event-of";
import { mend, movesBetween } from "../../planner/mend";
import type { Result } from "../../planner/model";
import { evenBounds } from "../../planner/sizes";
import { outcomesIn } from "../../planner/wish-outcomes";
import { matchPeople } from "../../settings/match-rows";
import { sum } from "../../solver/lists";
import { undoEdit } from "./board";
import { rosterOf } from "./interpret";
import type { Scenario } from "./model";
import { askForPart, requestFor } from "./requests";
import { changeShown, editShown } from "./scenarios";
import { search } from "./search";
import { resultOf, seatsOf } from "./seats";
import { breachesOf, lockedRequest, remembering, shownBatch, shownPart, shownScenario } from "./selectors";
import { reseat } from "./settle";
import { type Pane, type PaneState, perform } from "./state";

const MOST_MOVES_TO_LIST = 30;

const unmetIn = ({ plan, rounds }: Result, part: number): number =>
  sum(outcomesIn(plan, rounds[part], part).map(({ people }) => people.length));

const repeatsIn = ({ rounds }: Result): number => sum(rounds.map(({ repeats }) => repeats));

/** Whether leavers have made groups unequal that were meant to be of one size. */
function isLopsided({ setup, rounds, made }: Scenario, part: number): boolean {
  const gapIn = (members: number[][]): number => {
    const sizes = members
      .map(({ length }) => length)
      .filter(Boolean)
      .sort((a, b) => a - b);
    return sizes.at(-1)! - sizes[0];
  };
  const isDivided = setup.rules.some(({ kind }) => kind === "within" || kind === "same");
  const isEven = ["size", "groups"].includes(setup.sizeMode) && !isDivided;
  return isEven && gapIn(made.rounds[part].members) <= 1 && gapIn(rounds[part].members) > 1;
}

const hasSuffered = remembering(
  (scenario: Scenario, part: number) =>
    isLopsided(scenario, part) ||
    repeatsIn(scenario) > repeatsIn(scenario.made) ||
    unmetIn(scenario, part) > unmetIn(scenario.made, part),
);

/** Whether a change by hand, or a leaver, has broken a rule or cost a wish in the round on the board. */
export function needsMending(state: PaneState): boolean {
  const [shown, part] = [shownScenario(state), shownPart(state)];
  if (!shown) return false;
  const isChanged = shown.rounds[part].assignment !== shown.made.rounds[part].assignment;
  // Groups that were the best that could be done are not made better by fewer moves.
  if (breachesOf(state).length > 0) return isChanged || !shown.plan.request.bestEffort;
  return isChanged && hasSuffered(shown, part);
}

/** The sheet rows of those whom the user has put in another group than the search did. */
function movedByHand({ made, people, rounds, plan }: Scenario, part: number): Set<number> {
  const nameIn = (result: Pick<Result, "plan" | "rounds">, person: number): string | undefined =>
    result.plan.layout.names[result.rounds[part].assignment[person]];
  return new Set(
    matchPeople(made.plan.roster, people).flatMap((person, former) =>
      person === undefined || nameIn(made, former) === nameIn({ plan, rounds }, person) ? [] : [people.rows[person]],
    ),
  );
}

/** Keeps the user's moves and the locked groups, and moves as few others as will let the rules and wishes hold. */
export function mendShown(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const state = pane.store.getState();
    const [batch, shown, part] = [shownBatch(state)!, shownScenario(state)!, shownPart(state)];
    const seats = seatsOf(shown);
    const roster = await rosterOf(state.source!, new Set(seats[part].keys()));
    const request = requestFor(state, batch, roster, { from: "" });
    const asking = askForPart({ roster, request }, batch, seats, part);
    const problem = { ...shown.plan.problem, bounds: boundsIn(shown.plan, part) };
    const earlier = { ...shown, plan: { ...shown.plan, problem }, rounds: [shown.rounds[part]] };
    const round = await resultOf([seats[part]], asking, session, earlier);
    const { plan } = round;
    const { assignment, members } = round.rounds[0];
    const locked = lockedRequest(state, roster)!.flatMap(({ people }) => people);
    const open = [...members.keys()].filter(
      (group) =>
        !locked.includes(members[group][0]) &&
        (members[group].length > 0 || shown.made.rounds[part].members[group]?.length > 0),
    );
    const even =
      isLopsided(shown, part) && open.length > 0 && evenBounds(roster.rows.length - locked.length, open.length);
    const bounds = plan.problem.bounds.map((own, group) => {
      const { length } = members[group];
      return !open.includes(group) ? { min: length, max: length } : even ? even[open.indexOf(group)] : own;
    });
    const byHand = movedByHand(shown, part);
    const kept = [
      ...new Set([...locked, ...[...roster.rows.keys()].filter((person) => byHand.has(roster.rows[person]))]),
    ];
    const mended = await mend({ ...round, plan: { ...plan, problem: { ...plan.problem, bounds } } }, 0, kept, session);

    const moves = movesBetween(plan, assignment, mended.rounds[0].assignment).map(({ text }) => text);
    if (moves.length === 0) {
      changeShown(pane, { made: { ...shown.made, rounds: shown.rounds, plan: shown.plan } });
      return pane.store.setState({ notice: { intent: "info", text: say("No move would help, so nobody was moved.") } });
    }
    const all = seats.map((old, at) => (at === part ? seatsOf(mended)[0] : old));
    const result = { ...(await reseat(pane, shown, all, state.source!)), history: mended.history };
    editShown(pane, { ...result, made: result });
    const text = say("{count, plural, one {# person moves} other {# people move}}: {moves}.", {
      count: moves.length,
      moves: listOf(moves, MOST_MOVES_TO_LIST, "semicolon"),
    });
    pane.store.setState({
      notice: { intent: "info", text, action: { label: say("Undo"), run: async () => undoEdit(pane) } },
    });
  });
}

const stillSeated = remembering(({ people }: Scenario, leftOutRows?: Set<number>) =>
  people.rows.filter((row) => leftOutRows?.has(row)),
);

/** The sheet rows of those who were left out after they got a group on the board. */
export const seatedLeavers = (state: PaneState): number[] =>
  stillSeated(shownScenario(state)!, state.source!.leftOutRows);

export function unseatLeavers(pane: Pane): Promise<void> {
  return perform(pane, say("Reading the list…"), async () => {
    const state = pane.store.getState();
    const [shown, leavers] = [shownScenario(state)!, new Set(seatedLeavers(state))];
    const seats = seatsOf(shown).map((round) => new Map([...round].filter(([row]) => !leavers.has(row))));
    changeShown(pane, { ...(await reseat(pane, shown, seats, state.source!)), isHandmade: true });
  });
}
