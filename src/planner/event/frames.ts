import { InputError } from "../../common/errors";
import { type Finding, message } from "../../common/message";
import { CLOSED, type Frame } from "../../solver/event/event";
import { membersOf, sequence } from "../../solver/lists";
import { type Assignment, NO_GROUP } from "../../solver/problem";
import type { ReadRules } from "../constraints";
import { groupKey } from "../group-names";
import { type Layout, layOutGroups, sectionsOfPeople } from "../layout/layout";
import type { LayoutNeeds } from "../layout/needs";
import type { Plan } from "../model";
import { describeBends } from "../notes";
import type { Request } from "../request";
import { resolveSizes } from "../sizes";
import { inRound } from "../wording";
import { readAbsences } from "./absences";

/**
 * Lays out each round for its own people and sizes. The layout that it returns has the groups of all the rounds, and
 * each frame says which of them run. There are no frames where the rounds are alike.
 */
export function layOutRounds(
  { roster, needs, notes }: ReadRules,
  request: Request,
  present?: string[],
): { layout: Layout; frames: Frame[] } | undefined {
  const absences = readAbsences(roster, request);
  notes.push(...absences.notes);
  const { rounds, roundPlans = [] } = request;
  if (absences.away.every(({ length }, round) => length === 0 && !roundPlans[round]?.sizes)) return undefined;

  const people = absences.away.map((away) => {
    const missing = new Set(away);
    return sequence(roster.rows.length).filter((person) => !missing.has(person));
  });
  const layouts = people.map((own, round) => {
    try {
      return layOutRound(needs, request, round, new Set(own), roster.names, present);
    } catch (error) {
      if (!(error instanceof InputError) || rounds === 1) throw error;
      throw new InputError(inRound(request, round, error.reason), error.kind);
    }
  });
  const { layout, numbers } = unite(layouts, needs, roster.rows.length);
  // Whoever misses the first round is no newcomer, though it has no group for them.
  for (const person of absences.away[0]) layout.home?.fill(roster.rows.length, person, person + 1);
  const frames = layouts.map(({ bounds }, round): Frame => {
    const all = layout.names.map(() => CLOSED);
    numbers[round].forEach((group, own) => (all[group] = bounds[own]));
    return { bounds: all, people: people[round] };
  });
  const bounds = layout.names.map((_, group) => ({
    min: Math.min(...frames.map((frame) => frame.bounds[group].min)),
    max: Math.max(...frames.map((frame) => frame.bounds[group].max)),
  }));
  return { layout: { ...layout, bounds, notes: notesOf(layouts, request) }, frames };
}

/** A plan for rounds that were made earlier, with frames where they differ in who is there or in which groups run. */
export function withGivenFrames(plan: Plan, assignments: Assignment[]): Plan {
  const frames = assignments.map((assignment): Frame => {
    const members = membersOf(assignment, plan.groupNames.length);
    const sizes = members.map(({ length }) => length).filter((size) => size > 0);
    const usual = { min: Math.min(...sizes), max: Math.max(...sizes) };
    const bounds = members.map(({ length }) =>
      length === 0 ? CLOSED : usual.max - usual.min > 1 ? { min: length, max: length } : usual,
    );
    return { bounds, people: members.flat().sort((a, b) => a - b) };
  });
  const areAlike =
    new Set(frames.map(({ bounds, people }) => `${bounds.map(({ max }) => max > 0)} ${people}`)).size <= 1;
  return areAlike ? plan : { ...plan, frames };
}

function layOutRound(
  whole: LayoutNeeds,
  request: Request,
  round: number,
  here: Set<number>,
  personNames: string[],
  present?: string[],
): Layout {
  if (here.size === 0) throw new InputError(message("Everybody is away."));
  const among = <Part extends { people: number[] }>(parts: Part[]): Part[] =>
    parts
      .map((part) => ({ ...part, people: part.people.filter((person) => here.has(person)) }))
      .filter(({ people }) => people.length > 0);
  const sets = (all: number[][]): number[][] => among(all.map((people) => ({ people }))).map(({ people }) => people);
  const needs: LayoutNeeds = {
    ...whole,
    sections: among(whole.sections),
    quotas: among(whole.quotas),
    bonds: sets(whole.bonds),
    unmixed: sets(whole.unmixed),
    pins: whole.pins.filter(({ person }) => here.has(person)),
    choices: whole.choices.filter(({ person }) => here.has(person)),
  };
  const asked = request.roundPlans?.[round]?.sizes ?? request.sizes;
  const largest = Math.max(...needs.sections.map(({ people }) => people.length));
  // Fewer people than make one group of the size are still a group, as in a small section.
  const sizes = asked.size && asked.size > largest ? { ...asked, size: largest } : asked;
  // A round with fewer groups takes the first of the names.
  const isCounted = sizes.size !== undefined || sizes.groups !== undefined;
  const names = isCounted ? request.names?.slice(0, resolveSizes(sizes, largest).length) : request.names;
  const moves = round > 0 && { maxMoves: undefined, fewestMoves: undefined };
  return layOutGroups(
    needs,
    { ...request, ...moves, sizes, names, locked: among(request.locked ?? []) },
    personNames,
    present?.map((name, person) => (here.has(person) ? name : "")),
  );
}

/** A group is the same in two rounds if its section and name are. `numbers` gives each round's groups their new ones. */
function unite(layouts: Layout[], needs: LayoutNeeds, count: number): { layout: Layout; numbers: number[][] } {
  const labels = needs.sections.map(({ label }) => label);
  const groupsOf = ({ bareNames, sections, sectionLabels }: Layout): { key: string; name: string; section: number }[] =>
    bareNames.map((name, group) => {
      const section = labels.indexOf(sectionLabels[sections?.ofGroup[group] ?? 0]);
      return { key: `${section} ${groupKey(name)}`, name, section };
    });
  const largestFirst = [...layouts].sort((a, b) => b.names.length - a.names.length);
  const all = [...new Map(largestFirst.flatMap(groupsOf).map((group) => [group.key, group])).values()];
  all.sort((a, b) => a.section - b.section);
  const numberOf = new Map(all.map(({ key }, number) => [key, number]));
  const numbers = layouts.map((layout) => groupsOf(layout).map(({ key }) => numberOf.get(key)!));
  const bareNames = all.map(({ name }) => name);
  const needsPrefix =
    layouts.some((layout) => layout.names[0] !== layout.bareNames[0]) ||
    new Set(bareNames.map(groupKey)).size < all.length;
  const running = new Set(bareNames.map(groupKey));
  const layout: Layout = {
    names: needsPrefix ? all.map(({ name, section }) => `${labels[section]}-${name}`) : bareNames,
    bareNames,
    bounds: [],
    sections:
      labels.length > 1
        ? { ofPerson: sectionsOfPeople(needs, count), ofGroup: Int32Array.from(all, ({ section }) => section) }
        : undefined,
    sectionLabels: labels,
    home: layouts[0].home?.map((group) => (group === NO_GROUP ? group : (numbers[0][group] ?? count))),
    isFlexible: all.map(() => false),
    bends: [],
    dropped: [...new Set(layouts.flatMap(({ dropped }) => dropped))].filter((key) => !running.has(key)),
    notes: [],
  };
  return { layout, numbers };
}

/** What is true of every round is said once. */
function notesOf(layouts: Layout[], request: Request): Finding[] {
  const byRound = layouts.map((layout) => [...layout.notes, ...describeBends(layout)]);
  const texts = byRound.map((notes) => new Set(notes.map((note) => JSON.stringify(note))));
  return byRound.flatMap((notes, round) =>
    notes.flatMap((note) => {
      if (texts.every((own) => own.has(JSON.stringify(note)))) return round === 0 ? [note] : [];
      return [{ ...note, ...inRound(request, round, note) }];
    }),
  );
}
