import { InputError } from "../../common/errors";
import { type Finding, type Message, finding, listOf, message } from "../../common/message";
import { leadersOf, splitByLabel } from "../../solver/lists";
import { type Assignment, NO_GROUP, type Sections, type SizeBounds } from "../../solver/problem";
import { groupKey, groupMatcher } from "../group-names";
import { inSection, paragraph } from "../wording";
import { tradable } from "./bending";
import { type LayoutNeeds, type LayoutRequest, type SectionNeeds } from "./needs";
import { checkNames } from "./naming";
import type { GroupPool } from "./pool";
import { boundsAround, evenOut, findSwitchers } from "./present";
import { type SectionGroups, layOutSection } from "./section";

/** The groups that are to be filled. */
export interface Layout {
  /** As the request names them, before any renaming. */
  names: string[];
  /** Without the prefix of their section. */
  bareNames: string[];
  bounds: SizeBounds[];
  sections?: Sections;
  sectionLabels: string[];
  /** In groups that were made earlier: those whose section has no group. They count with their group's section. */
  strays?: number[];
  /** Each person's present group. A number past the last group is one that they cannot stay in. */
  home?: Assignment;
  /** For each group, whether its size may bend to a rule. */
  isFlexible: boolean[];
  /** The sizes that were asked for, in words, wherever a rule has bent them. */
  bends: { section: number; asked: Message }[];
  /** The keys of chosen groups for which there was no room. */
  dropped: string[];
  /** For each section, the chosen groups, where not all need run. */
  pools?: (GroupPool | undefined)[];
  /** Whether a search has settled which of them do. */
  isPoolSettled?: boolean;
  notes: Finding[];
}

/** Up to this many people of a section that cannot be grouped are named. */
const MOST_NAMED_IN_SECTION = 3;

/** Gives each section its groups, with their names and bounds. `present` holds each person's present group, or "". */
export function layOutGroups(
  needs: LayoutNeeds,
  request: LayoutRequest,
  personNames: string[],
  present?: string[],
  running?: (string[] | undefined)[],
): Layout {
  if (request.names) checkNames(request.names);
  const ofPerson = sectionsOfPeople(needs, personNames.length);
  const { sections, switchers, sawPrefix } = splitNeeds(needs, request, ofPerson, present);
  const isSplit = sections.length > 1;
  const parts = sections.map((section, at) => layOutPart(section, request, personNames, isSplit, running?.[at]));
  spendMoves(parts, (request.maxMoves ?? 0) - switchers.size);

  const bareNames = parts.flatMap(({ names }) => names);
  const ofGroup = Int32Array.from(parts.flatMap(({ names }, section) => names.map(() => section)));
  const needsPrefix = isSplit && (sawPrefix || new Set(bareNames.map(groupKey)).size < bareNames.length);
  const home = present && Int32Array.from(present, (name) => (name === "" ? NO_GROUP : personNames.length));
  parts.forEach(({ names }, section) => {
    const [match, first] = [groupMatcher(names), ofGroup.indexOf(section)];
    const positionOf = new Map(names.map((name, position) => [groupKey(name), position]));
    for (const [person, name] of sections[section].present) {
      const position = request.names ? match(name)[0] : positionOf.get(groupKey(name));
      if (position !== undefined) home![person] = first + position;
    }
  });
  return {
    names: needsPrefix ? bareNames.map((name, group) => `${sections[ofGroup[group]].label}-${name}`) : bareNames,
    bareNames,
    bounds: parts.flatMap(({ bounds }) => bounds),
    sections: isSplit ? { ofPerson, ofGroup } : undefined,
    sectionLabels: sections.map(({ label }) => label),
    home,
    isFlexible: parts.flatMap(({ names, isFlexible }, section) => {
      const locked = new Set(sections[section].locked.map(({ name }) => groupKey(name)));
      return names.map((name) => isFlexible && !locked.has(groupKey(name)));
    }),
    bends: parts.flatMap(({ bentFrom }, section) => (bentFrom ? [{ section, asked: bentFrom }] : [])),
    dropped: parts.flatMap(({ dropped }) => dropped.map(groupKey)),
    pools: parts.map(({ pool }) => pool),
    isPoolSettled: running !== undefined,
    notes: [
      ...parts.flatMap(({ notes }, section) =>
        notes.map((note) => (isSplit ? { ...note, ...inSection(sections[section].label, note) } : note)),
      ),
      ...(switchers.size > 0 ? [describeSwitchers([...switchers], personNames)] : []),
    ],
  };
}

function describeSwitchers(people: number[], personNames: string[]): Finding {
  const text = message("{people} must change group, since theirs is in another section.", {
    people: listOf(people.map((person) => personNames[person])),
  });
  return finding("changed-section", text, { people });
}

export function sectionsOfPeople({ sections }: LayoutNeeds, count: number): Int32Array {
  const ofPerson = new Int32Array(count);
  sections.forEach(({ people }, section) => people.forEach((person) => (ofPerson[person] = section)));
  return ofPerson;
}

function splitNeeds(
  needs: LayoutNeeds,
  { locked = [], renames = {} }: LayoutRequest,
  ofPerson: Int32Array,
  present: string[] = [],
): { sections: SectionNeeds[]; switchers: Set<number>; sawPrefix: boolean } {
  const firstNames = new Map(Object.entries(renames).map(([first, shown]) => [groupKey(shown), first]));
  const leaders = leadersOf(needs.bonds, ofPerson.length);
  const switchers = needs.sections.length > 1 ? findSwitchers(present, ofPerson) : new Set<number>();
  let sawPrefix = false;
  const bare = (shown: string, person: number): string => {
    const name = firstNames.get(groupKey(shown)) ?? shown;
    const { label } = needs.sections[ofPerson[person]];
    if (label === "" || !name.toLowerCase().startsWith(`${label.toLowerCase()}-`)) return name;
    sawPrefix = true;
    return name.slice(label.length + 1);
  };
  const sections = needs.sections.map((section): SectionNeeds => ({
    ...section,
    units: [...splitByLabel(section.people, leaders).values()],
    present: new Map(
      section.people
        .filter((person) => present[person] && !switchers.has(person))
        .map((person) => [person, bare(present[person], person)]),
    ),
    pins: [],
    choices: [],
    quotas: [],
    unmixed: [],
    offered: needs.offered,
    locked: [],
  }));
  const sectionOf = (person: number): SectionNeeds => sections[ofPerson[person]];
  for (const { person, group } of needs.pins) sectionOf(person).pins.push({ person, group: bare(group, person) });
  for (const choice of needs.choices) {
    sectionOf(choice.person).choices.push({ ...choice, group: bare(choice.group, choice.person) });
  }
  for (const { name, people } of locked) sectionOf(people[0]).locked.push({ name: bare(name, people[0]), people });
  for (const quota of needs.quotas) {
    const parts = splitByLabel(quota.people, ofPerson);
    for (const [section, people] of parts) sections[section].quotas.push({ ...quota, people });
  }
  for (const set of needs.unmixed) {
    for (const [section, people] of splitByLabel(set, ofPerson)) sections[section].unmixed.push(people);
  }
  return { sections, switchers, sawPrefix };
}

function layOutPart(
  section: SectionNeeds,
  request: LayoutRequest,
  personNames: string[],
  isSplit: boolean,
  running?: string[],
): SectionGroups {
  if (!isSplit) return layOutSection(section, request, personNames, running);
  const { people } = section;
  const { size } = request.sizes;
  // A section smaller than the size that was asked for is one group.
  const sizes = size && size > people.length ? { ...request.sizes, size: people.length } : request.sizes;
  try {
    return layOutSection(section, { ...request, sizes }, personNames, running);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reason = inSection(section.label, error.reason);
    const who = message("It holds only {people}.", { people: listOf(people.map((person) => personNames[person])) });
    throw new InputError(people.length <= MOST_NAMED_IN_SECTION ? paragraph(reason, who) : reason, error.kind);
  }
}

/** The sections share one allowance of moves. */
function spendMoves(parts: SectionGroups[], moves: number): void {
  const staying = parts.filter(({ stay }) => stay);
  const evened = evenOut(
    staying.map(({ stay }) => stay!.sizes),
    moves,
  );
  staying.forEach((part, at) => (part.bounds = tradable(boundsAround(evened[at]), evened[at], part.stay!.starts)));
}
