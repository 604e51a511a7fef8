import { InputError } from "../../common/errors";
import type { Plan, Result, Session } from "../../planner/model";
import { makePlan } from "../../planner/plan";
import { findGroups, meanDistance } from "../../planner/result";
import { scorePresent, searchLonger, tryAnother } from "../../planner/what-if";
import { percent } from "../../report/sentences";
import { toRequest } from "../../settings/to-request";
import { sum } from "../../solver/lists";
import { setAsideNotice } from "./adopt";
import { takeDraft } from "./rules";
import { addScenarios, editShown, lockedIn, replaceShown } from "./scenarios";
import { hasSameGroups } from "./selectors";
import { refresh, storeSetup } from "./source";
import { type Pane, perform } from "./state";

const LONGER_SECONDS = 10;

/** Runs a search with its progress and its Stop. Where the rules clash, the refusal offers `retry` with best effort. */
export function search(
  pane: Pane,
  work: (session: Session) => Promise<void>,
  retry?: () => Promise<void>,
): Promise<void> {
  const { store, withPool } = pane;
  const run = (): Promise<void> =>
    withPool((runner) =>
      withPool((scorer) => {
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
    );
  return perform(pane, "Reading the list…", run, (error) =>
    retry && error instanceof InputError && error.kind === "rules" && !store.getState().setup.bestEffort
      ? { label: "Do the best you can", run: () => doBestEffort(pane, retry) }
      : undefined,
  );
}

function doBestEffort(pane: Pane, retry: () => Promise<void>): Promise<void> {
  storeSetup(pane, { bestEffort: true });
  return retry();
}

/** Shows new groups, and says if not all that was asked went into them, or if others are waiting. */
function show(pane: Pane, result: Result): void {
  addScenarios(pane, [result], lockedIn(result));
  const unused = pane.settings.get(pane.store.getState().source!.listId).warnings;
  pane.store.setState({
    notice: unused.length > 0 ? { intent: "warning", text: unused.join(" ") } : setAsideNotice(pane),
  });
}

/** A plan for the list as it is now, which keeps the locked groups if asked to. */
async function currentPlan(pane: Pane, keepsLocks: boolean): Promise<Plan> {
  takeDraft(pane);
  const hadLocks = pane.store.getState().locked.length > 0;
  const roster = await refresh(pane);
  const { setup, scenarios, current, locked } = pane.store.getState();
  if (keepsLocks && hadLocks && locked.length === 0) {
    throw new InputError(
      "The list has changed since the groups were locked, so the locks cannot hold. Make the groups again.",
    );
  }
  const shown = scenarios[current];
  const groups = keepsLocks
    ? locked.map((group) => ({ name: shown.plan.groupNames[group], people: shown.rounds[0].members[group] }))
    : [];
  return makePlan(roster, { ...toRequest(setup, roster), locked: groups.filter(({ people }) => people.length > 0) });
}

export function makeGroups(pane: Pane, keepsLocks = false): Promise<void> {
  const work = async (session: Session): Promise<void> => {
    const result = await findGroups(await currentPlan(pane, keepsLocks), session);
    show(pane, result);
  };
  return search(pane, work, () => makeGroups(pane, keepsLocks));
}

export function makeAnother(pane: Pane): Promise<void> {
  const work = async (session: Session): Promise<void> => {
    const plan = await currentPlan(pane, true);
    const { scenarios } = pane.store.getState();
    const seed = Math.max(plan.request.seed, ...scenarios.map((result) => result.plan.request.seed + 1)) % 2 ** 32;
    const seen = scenarios.map(({ rounds }) => rounds[0].assignment);
    const result = await tryAnother({ ...plan, request: { ...plan.request, seed } }, seen, session);
    show(pane, result);
  };
  return search(pane, work, () => makeAnother(pane));
}

export function keepSearching(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const { scenarios, current } = pane.store.getState();
    const before = scenarios[current];
    const after = await searchLonger(before, LONGER_SECONDS, Date.now() % 2 ** 31, session);
    const isSame = hasSameGroups(before, after);
    if (isSame) replaceShown(pane, { ...before, isOptimal: after.isOptimal });
    else editShown(pane, after, before.isHandmade);
    const gain = sum(after.rounds[0].diversities) / sum(before.rounds[0].diversities) - 1;
    const text = isSame
      ? "The longer search found nothing better."
      : gain > 1e-9
        ? `The longer search found groups that are ${gain < 0.001 ? "slightly" : percent(gain)} more diverse.`
        : "The longer search changed the groups, and they are no more diverse. Undo brings back the earlier ones.";
    pane.store.setState({ ...(!isSame && { locked: lockedIn(after) }), notice: { intent: "info", text } });
  });
}

export function scoreExisting(pane: Pane): Promise<void> {
  const work = async (session: Session): Promise<void> => {
    takeDraft(pane);
    const roster = await refresh(pane);
    const [present, best] = await scorePresent(roster, toRequest(pane.store.getState().setup, roster), session);
    const gain = meanDistance(best.rounds[0]) / meanDistance(present.rounds[0]) - 1;
    const verdict =
      gain > 1e-9 && Number.isFinite(gain)
        ? `With the same sizes they could be ${percent(gain)} more diverse: see the next scenario.`
        : "The next scenario is the best that the search found with the same sizes.";
    addScenarios(pane, [present, best]);
    pane.store.setState(({ current }) => ({
      current: current - 1,
      notice: { intent: "info", text: `These are your present groups. ${verdict}` },
    }));
  };
  return search(pane, work, () => scoreExisting(pane));
}
