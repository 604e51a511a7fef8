import { InputError } from "../../common/errors";
import { message } from "../../common/message";
import { type Offer, offeredWishes } from "../../planner/offers";
import { renamesOf } from "../../planner/revise";
import {
  type RuleDraft,
  type Wish,
  completeRule,
  describeMissing,
  isUntouched,
  orderWishes,
  wishesIn,
} from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import type { Setup, StoredRule } from "../../settings/format";
import { canonical } from "../../settings/merge";
import { indexOf } from "../../settings/people";
import type { PersonRef } from "../../settings/records";
import { remembering } from "./selectors";
import { applyReading, storeSetup, withoutError } from "./source";
import type { Pane, PaneState } from "./state";

/** The rule form as it stands. */
export type RuleInProgress = RuleDraft<PersonRef> & {
  /** A name that is typed, and not picked yet. */
  typed?: string;
  /** The rule that it is to replace, as `canonical` gives it, since positions change. */
  replaces?: string;
};

/** What is begun under Leave people out: a typed name, or a column whose value is still to choose. */
export interface LeaveOutDraft {
  typed?: string;
  column?: string;
}

export function addRule(pane: Pane, rule: StoredRule): void {
  const { rules } = pane.store.getState().setup;
  if (!rules.some((other) => canonical(other) === canonical(rule))) storeSetup(pane, { rules: [...rules, rule] });
}

export function removeRule(pane: Pane, rule: StoredRule): void {
  const { setup } = pane.store.getState();
  const rules = setup.rules.filter((other) => canonical(other) !== canonical(rule));
  // With the choices gone, nothing would be left to say how many groups there are.
  const losesSizes =
    rule.kind === "choices" && setup.sizeMode === "present" && setup.from === "" && setup.names.trim() === "";
  storeSetup(pane, { rules, ...(losesSizes && { sizeMode: "size" }) });
}

export function setDraft({ store, settings }: Pane, draft: RuleDraft<PersonRef> | undefined): void {
  const { source } = store.getState();
  if (source) settings.keep(source.listId);
  store.setState((state) => ({ draft, ...withoutError(state) }));
}

/** Gives whether the form was complete. If not, it stays open. */
export function saveDraft(pane: Pane): boolean {
  const { draft } = pane.store.getState();
  const rule = draft && completeRule(draft);
  if (!rule) return false;
  acceptRule(pane, rule);
  setDraft(pane, undefined);
  return true;
}

/** A search takes along the rule that is being filled in, or does not start. */
export function takeDraft(pane: Pane): void {
  const { draft } = pane.store.getState();
  if (!draft) return;
  if (isUntouched(draft)) return setDraft(pane, undefined);
  if (saveDraft(pane)) return;
  pane.store.setState({ view: "setup" });
  throw new InputError(
    message("The new rule is not finished. {missing} Or cancel the rule.", { missing: describeMissing(draft)! }),
  );
}

/** Choices name the groups, so they give their number too, unless the user has said otherwise. */
function acceptRule(pane: Pane, rule: StoredRule, setsSizes = false): void {
  const { source } = pane.store.getState();
  const hasSizes = source !== undefined && pane.settings.get(source.listId).hasSizes;
  addRule(pane, rule);
  if (rule.kind === "choices" && (setsSizes || !hasSizes)) storeSetup(pane, { sizeMode: "present" });
}

export function acceptOffer(pane: Pane, { rule }: Offer): void {
  acceptRule(pane, rule, true);
}

const NO_OFFERS: Offer[] = [];
const offers = remembering((roster: Roster, setup: Setup) => offeredWishes(roster, setup.rules));

export function offersIn({ source, setup }: PaneState): Offer[] {
  return source?.roster ? offers(source.roster, setup) : NO_OFFERS;
}

const wishOrder = remembering(({ rules, rounds, wishOrder: chosen }: Setup) => {
  const present = wishesIn(rules, Number(rounds));
  return orderWishes(chosen).filter((wish) => present.includes(wish));
});

/** The wishes that the setup holds, the weightiest first. */
export function wishOrderIn({ setup }: PaneState): Wish[] {
  return wishOrder(setup);
}

export function moveWish(pane: Pane, wish: Wish, step: -1 | 1): void {
  const order = [...wishOrderIn(pane.store.getState())];
  const at = order.indexOf(wish);
  if (at < 0 || order[at + step] === undefined) return;
  [order[at], order[at + step]] = [order[at + step], wish];
  storeSetup(pane, { wishOrder: order });
}

/** `people` are positions in the source's `everyone`. */
export function setAbsent(pane: Pane, people: number[]): Promise<void> {
  const { everyone, listId } = pane.store.getState().source!;
  const absent = people.map((person) => indexOf(everyone!).refer(person));
  pane.settings.keep(listId);
  pane.store.setState((state) => ({ absent, ...withoutError(state) }));
  return applyReading(pane);
}

function pins(rule: StoredRule, roster: Roster, person: number): boolean {
  return rule.kind === "pin" && rule.people.some((ref) => indexOf(roster).find(ref) === person);
}

export function isPinnedByName({ source, setup }: Pick<PaneState, "source" | "setup">, person: number): boolean {
  return setup.rules.some((rule) => source?.roster !== undefined && pins(rule, source.roster, person));
}

/** Pins a person to the group in which they are shown, or takes their pin away. */
export function togglePin(pane: Pane, person: number): void {
  const state = pane.store.getState();
  const { scenarios, current, round, setup, busy } = state;
  const roster = state.source!.roster!;
  if (busy) return;
  if (!isPinnedByName(state, person)) {
    const { plan, rounds } = scenarios[current];
    const shown = plan.groupNames[rounds[round].assignment[person]];
    // By the name that the group was made with, which holds through further renames and their undoing.
    const [group] = Object.entries(renamesOf(plan)).find(([, name]) => name === shown) ?? [shown];
    return addRule(pane, { kind: "pin", people: [indexOf(roster).refer(person)], group });
  }
  const rules = setup.rules.flatMap((rule): StoredRule[] => {
    if (rule.kind !== "pin") return [rule];
    const people = rule.people.filter((ref) => indexOf(roster).find(ref) !== person);
    return people.length > 0 ? [{ ...rule, people }] : [];
  });
  storeSetup(pane, { rules });
}
