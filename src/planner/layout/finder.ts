import { describeNoGroup, groupKey, groupMatcher, groupNumber } from "../group-names";
import type { Layout } from "./layout";

/** Finds the groups that a person's cell, or a rule about them, names. */
export class GroupFinder {
  private readonly byFullName = new Map<string, number>();
  private readonly sections = new Map<number, { groups: number[]; match: (text: string) => number[] }>();
  private matchAnywhere?: (text: string) => number[];

  constructor(
    private readonly layout: Layout,
    private readonly shownNames: string[],
  ) {
    for (const names of [layout.names, shownNames]) {
      names.forEach((name, group) => this.byFullName.set(groupKey(name), group));
    }
  }

  /** A name without its section's prefix is a group of the person's own section. */
  find(text: string, person: number): number[] {
    const exact = this.byFullName.get(groupKey(text));
    if (exact !== undefined) return [exact];
    const { groups, match } = this.sectionOf(person);
    const found = match(text).map((position) => groups[position]);
    return this.isDropped(text)
      ? found.filter((group) => groupKey(this.layout.bareNames[group]) === groupKey(text))
      : found;
  }

  /** Whether the text is a group's whole name. */
  isName(text: string, person: number): boolean {
    const key = groupKey(text);
    return (
      this.byFullName.has(key) ||
      this.find(text, person).some((group) => groupKey(this.layout.bareNames[group]) === key)
    );
  }

  /** Whether it is a choice that got no group for want of room, which a note has said. */
  isDropped(text: string): boolean {
    return this.layout.dropped.includes(groupKey(text));
  }

  /** Whether it names a group, though perhaps one of another section or one that got no room. */
  isKnown(text: string): boolean {
    this.matchAnywhere ??= groupMatcher(this.layout.bareNames);
    return this.isDropped(text) || (Number.isNaN(groupNumber(text)) && this.matchAnywhere(text).length > 0);
  }

  /** Why the text does not name exactly one group, as the end of a sentence about it. */
  complaint(text: string, person: number): string {
    const names = (groups: number[]): string[] => groups.map((group) => this.shownNames[group]);
    return describeNoGroup(text, names(this.find(text, person)), names(this.sectionOf(person).groups));
  }

  private sectionOf(person: number): { groups: number[]; match: (text: string) => number[] } {
    const { sections, bareNames } = this.layout;
    const section = sections?.ofPerson[person] ?? 0;
    if (!this.sections.has(section)) {
      const groups = [...bareNames.keys()].filter((group) => (sections?.ofGroup[group] ?? 0) === section);
      this.sections.set(section, { groups, match: groupMatcher(groups.map((group) => bareNames[group])) });
    }
    return this.sections.get(section)!;
  }
}
