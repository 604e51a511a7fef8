import { type Plan, makePlan } from "../../planner/plan";
import { type Result, type Session, findGroups, meanDistance } from "../../planner/result";
import { type Move, moveByHand, scorePresent, searchLonger, tryAnother } from "../../planner/what-if";
import { percent } from "../../report/sentences";
import { toRequest } from "../../settings/to-request";
import { sum } from "../../solver/problem";
import { withWebPool } from "../../worker/web-pool";
import { refresh } from "./source";
import { type Notice, type Pane, perform } from "./state";

const LONGER_SECONDS = 10;
/** Each scenario holds its own distances, so old ones are let go. */
const MOST_SCENARIOS = 12;

function search(pane: Pane, work: (session: Session) => Promise<void>): Promise<void> {
  const { store } = pane;
  return perform(pane, "Reading the list…", () =>
    withWebPool((runner) =>
      withWebPool((scorer) => {
        let isStopped = false;
        const stop = (): void => {
          isStopped = true;
          runner.stop();
          store.setState({ busy: { label: "Stopped. Adding up the scores…" } });
        };
        const onProgress = (fraction?: number): void =>
          void (isStopped || store.setState({ busy: { label: "Mixing the groups…", fraction, stop } }));
        onProgress();
        return work({ runner, scorer, onProgress });
      }),
    ),
  );
}

function show({ store }: Pane, results: Result[], locked: number[] = [], notice?: Notice): void {
  const scenarios = [...store.getState().scenarios, ...results].slice(-MOST_SCENARIOS);
  store.setState({ scenarios, current: scenarios.length - 1, round: 0, view: "result", locked, notice });
}

/** A plan for the list as it is now, which keeps the locked groups if asked to. */
async function currentPlan(pane: Pane, keepsLocks: boolean): Promise<Plan> {
  const roster = await refresh(pane);
  const { setup, scenarios, current, locked } = pane.store.getState();
  const shown = scenarios[current];
  const groups = keepsLocks
    ? locked.map((group) => ({ name: shown.plan.groupNames[group], people: shown.rounds[0].members[group] }))
    : [];
  return makePlan(roster, { ...toRequest(setup, roster), locked: groups.filter(({ people }) => people.length > 0) });
}

function lockedIn({ request, groupNames }: Plan): number[] {
  return request.locked?.map(({ name }) => groupNames.indexOf(name)).filter((group) => group >= 0) ?? [];
}

export function makeGroups(pane: Pane, keepsLocks = false): Promise<void> {
  return search(pane, async (session) => {
    const plan = await currentPlan(pane, keepsLocks);
    show(pane, [await findGroups(plan, session)], lockedIn(plan));
  });
}

export function makeAnother(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const plan = await currentPlan(pane, true);
    const { scenarios } = pane.store.getState();
    const seed = Math.max(plan.request.seed, ...scenarios.map((result) => result.plan.request.seed + 1)) % 2 ** 32;
    const seen = scenarios.map(({ rounds }) => rounds[0].assignment);
    show(pane, [await tryAnother({ ...plan, request: { ...plan.request, seed } }, seen, session)], lockedIn(plan));
  });
}

function replaceCurrent({ store }: Pane, result: Result): void {
  store.setState(({ scenarios, current }) => ({
    scenarios: scenarios.map((other, index) => (index === current ? result : other)),
  }));
}

export function keepSearching(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const { scenarios, current } = pane.store.getState();
    const before = scenarios[current];
    const after = await searchLonger(before, LONGER_SECONDS, Date.now() % 2 ** 31, session);
    replaceCurrent(pane, after);
    const gain = sum(after.rounds[0].diversities) / sum(before.rounds[0].diversities) - 1;
    const text =
      gain > 1e-9
        ? `The longer search found groups that are ${gain < 0.001 ? "slightly" : percent(gain)} more diverse.`
        : "The longer search found nothing more diverse.";
    pane.store.setState({ locked: lockedIn(after.plan), notice: { intent: "info", text } });
  });
}

export function scoreExisting(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const roster = await refresh(pane);
    const [present, best] = await scorePresent(roster, toRequest(pane.store.getState().setup, roster), session);
    const gain = meanDistance(best.rounds[0]) / meanDistance(present.rounds[0]) - 1;
    const verdict =
      gain > 1e-9 && Number.isFinite(gain)
        ? `With the same sizes they could be ${percent(gain)} more diverse: see the next scenario.`
        : "The next scenario is the best that the search found with the same sizes.";
    show(pane, [present, best], [], { intent: "info", text: `These are your present groups. ${verdict}` });
    pane.store.setState(({ current }) => ({ current: current - 1 }));
  });
}

export function movePeople(pane: Pane, moves: Move[]): void {
  const { scenarios, current, round, busy } = pane.store.getState();
  if (!busy) replaceCurrent(pane, moveByHand(scenarios[current], round, moves));
}

export function toggleLock({ store }: Pane, group: number): void {
  store.setState(({ locked }) => ({
    locked: locked.includes(group) ? locked.filter((other) => other !== group) : [...locked, group],
  }));
}

export function chooseScenario({ store }: Pane, current: number): void {
  if (!store.getState().busy) {
    store.setState(({ scenarios }) => ({ current, round: 0, locked: lockedIn(scenarios[current].plan) }));
  }
}
