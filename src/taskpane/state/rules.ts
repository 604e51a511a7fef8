import { InputError } from "../../common/errors";
import { format } from "../../common/language";
import { type Text, message } from "../../common/message";
import { type Offer, offeredWishes } from "../../planner/offers";
import { renamesOf } from "../../planner/revise";
import {
  type RuleDraft,
  type Wish,
  completeRule,
  describeMissing,
  isUntouched,
  kindOf,
  orderWishes,
  wishesIn,
} from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import { type Setup, type StoredRule, activeRules } from "../../settings/format";
import { canonical } from "../../settings/merge";
import { indexOf } from "../../settings/people";
import type { PersonRef } from "../../settings/records";
import { withTypedNames } from "../setup/typed-names";
import { remembering, shownPart, shownScenario } from "./selectors";
import { storeSetup, withoutError } from "./source";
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

function switchedOn(rule: StoredRule): StoredRule {
  const plain = { ...rule };
  delete plain.isOff;
  return plain;
}

const withoutSwitch = (rule: StoredRule): string => canonical(switchedOn(rule));

/** A rule that is there already is switched on. `replaces` is as in `RuleInProgress`. */
export function addRule(pane: Pane, rule: StoredRule, replaces?: string): void {
  const { rules } = pane.store.getState().setup;
  const isSuperseded = (other: StoredRule): boolean => [replaces, canonical(rule)].includes(withoutSwitch(other));
  const at = rules.findIndex(isSuperseded);
  const others = rules.filter((other) => !isSuperseded(other));
  others.splice(at < 0 ? others.length : at, 0, rule);
  storeRules(pane, others);
}

export function removeRule(pane: Pane, rule: StoredRule): void {
  storeRules(
    pane,
    pane.store.getState().setup.rules.filter((other) => canonical(other) !== canonical(rule)),
  );
}

export function switchRule(pane: Pane, rule: StoredRule, isOn: boolean): void {
  if (isOn) return acceptRule(pane, switchedOn(rule));
  const { rules } = pane.store.getState().setup;
  storeRules(
    pane,
    rules.map((other) => (canonical(other) === canonical(rule) ? { ...rule, isOff: true } : other)),
  );
}

const hasChoices = (rules: StoredRule[]): boolean =>
  activeRules({ rules }).some(({ kind }) => kindOf(kind).wish === "choices");

function storeRules(pane: Pane, rules: StoredRule[]): void {
  const { setup } = pane.store.getState();
  // With the choices gone, nothing would be left to say how many groups there are.
  const losesSizes =
    hasChoices(setup.rules) &&
    !hasChoices(rules) &&
    setup.sizeMode === "present" &&
    setup.from === "" &&
    setup.names.trim() === "";
  storeSetup(pane, { rules, ...(losesSizes && { sizeMode: "size" }) });
}

function setUnfinished({ store, settings }: Pane, change: Partial<Pick<PaneState, "draft" | "leaveOutDraft">>): void {
  const { source } = store.getState();
  if (source) settings.keep(source.listId);
  store.setState((state) => ({ ...change, ...withoutError(state) }));
}

export function setDraft(pane: Pane, draft: RuleInProgress | undefined): void {
  setUnfinished(pane, { draft });
}

export function setLeaveOutDraft(pane: Pane, leaveOutDraft: LeaveOutDraft | undefined): void {
  setUnfinished(pane, { leaveOutDraft });
}

/** A stored rule in the form that edits it. */
export function draftOf(rule: StoredRule): RuleInProgress {
  return { ...switchedOn(rule), replaces: withoutSwitch(rule) };
}

/** Saves the form and closes it. If it is not complete it stays open, and this gives what it still needs. */
export function saveDraft(pane: Pane): Text | undefined {
  const { draft, source } = pane.store.getState();
  if (!draft) return undefined;
  const { people, fault } = withTypedNames(source?.everyone, draft.people ?? [], draft.typed);
  const rule = completeRule({ ...draft, people });
  if (fault || !rule) return fault ?? describeMissing({ ...draft, people });
  acceptRule(pane, rule, { replaces: draft.replaces });
  setDraft(pane, undefined);
  return undefined;
}

/** Closes the form without losing what it holds, or gives why it cannot. */
function closeDraft(pane: Pane): Text | undefined {
  const { draft } = pane.store.getState();
  if (!draft) return undefined;
  const isBegun = draft.replaces !== undefined || draft.typed?.trim() || !isUntouched(draft);
  const missing = isBegun ? saveDraft(pane) : void setDraft(pane, undefined);
  return missing && message("A rule is not finished. {missing} Or cancel the rule.", { missing });
}

/** Opens the form on another rule, unless the one in it is half filled in. */
export function openDraft(pane: Pane, draft: RuleInProgress): void {
  const unfinished = closeDraft(pane);
  if (unfinished) pane.store.setState({ notice: { intent: "error", text: format(unfinished) } });
  else setDraft(pane, draft);
}

function closeLeaveOutDraft(pane: Pane): Text | undefined {
  const { leaveOutDraft, source, setup } = pane.store.getState();
  if (!leaveOutDraft) return undefined;
  const { typed, column } = leaveOutDraft;
  const { people, fault } = withTypedNames(source?.everyone, setup.leftOutPeople, typed);
  const missing = fault ?? (column && message("Choose who is left out by {column}, or choose no column.", { column }));
  if (missing) return message("Leave people out is not finished. {missing}", { missing });
  if (people.length > setup.leftOutPeople.length) storeSetup(pane, { leftOutPeople: people });
  setLeaveOutDraft(pane, undefined);
  return undefined;
}

/** A search takes along the rule and the names that are being filled in, or does not start. Read the list after it. */
export function takeDraft(pane: Pane): void {
  const unfinished = closeDraft(pane) ?? closeLeaveOutDraft(pane);
  if (!unfinished) return;
  pane.store.setState({ view: "setup" });
  throw new InputError(unfinished);
}

/** Gives the group that rules name in one way its right name. */
export function correctGroup(pane: Pane, typed: string, group: string): void {
  const { rules } = pane.store.getState().setup;
  storeRules(
    pane,
    rules.map((rule) => ("group" in rule && rule.group === typed ? { ...rule, group } : rule)),
  );
}

/** Choices name the groups, so they give their number too, unless the user has said otherwise. */
function acceptRule(
  pane: Pane,
  rule: StoredRule,
  { setsSizes, replaces }: { setsSizes?: boolean; replaces?: string } = {},
): void {
  const { source } = pane.store.getState();
  const hasSizes = source !== undefined && pane.settings.get(source.listId).hasSizes;
  addRule(pane, rule, replaces);
  if (hasChoices([rule]) && (setsSizes || !hasSizes)) storeSetup(pane, { sizeMode: "present" });
}

export function acceptOffer(pane: Pane, { rule }: Offer): void {
  acceptRule(pane, rule, { setsSizes: true });
}

const NO_OFFERS: Offer[] = [];
const offers = remembering((roster: Roster, setup: Setup) => offeredWishes(roster, setup.rules));

export function offersIn({ source, setup }: PaneState): Offer[] {
  return source?.roster ? offers(source.roster, setup) : NO_OFFERS;
}

const wishOrder = remembering((setup: Setup) => {
  const present = wishesIn(activeRules(setup), Number(setup.rounds));
  return orderWishes(setup.wishOrder).filter((wish) => present.includes(wish));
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

function pins(rule: StoredRule, roster: Roster, person: number): boolean {
  return rule.kind === "pin" && rule.people.some((ref) => indexOf(roster).find(ref) === person);
}

export function isPinnedByName(setup: Setup, roster: Roster, person: number): boolean {
  return activeRules(setup).some((rule) => pins(rule, roster, person));
}

/** Pins a person to the group in which they are shown, or takes their pin away. */
export function togglePin(pane: Pane, person: number): void {
  const state = pane.store.getState();
  const { setup, busy } = state;
  const { plan, rounds } = shownScenario(state)!;
  const { roster } = plan;
  if (busy) return;
  if (!isPinnedByName(setup, roster, person)) {
    const shown = plan.groupNames[rounds[shownPart(state)].assignment[person]];
    // By the name that the group was made with, which holds through further renames and their undoing.
    const [group] = Object.entries(renamesOf(plan)).find(([, name]) => name === shown) ?? [shown];
    return addRule(pane, { kind: "pin", people: [indexOf(roster).refer(person)], group });
  }
  const rules = setup.rules.flatMap((rule): StoredRule[] => {
    if (rule.kind !== "pin" || rule.isOff) return [rule];
    const people = rule.people.filter((ref) => indexOf(roster).find(ref) !== person);
    return people.length > 0 ? [{ ...rule, people }] : [];
  });
  storeSetup(pane, { rules });
}
