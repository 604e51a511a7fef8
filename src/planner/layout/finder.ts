import { InputError } from "../../common/errors";
import { type Message, inQuotes, listOf, message } from "../../common/message";
import { groupKey, groupMatcher, groupNumber, groupTitle, likelyGroup } from "../group-names";
import { paragraph } from "../wording";
import type { Layout } from "./layout";

/** Where a group's name was written: in a cell, or in a rule about somebody. */
export type EntryPlace = { address: string } | { name: string };

/** A text that does not name exactly one group. */
export interface UnknownGroup {
  typed: string;
  likely?: string;
  /** The groups that it could have named. */
  groupNames: string[];
  complaint: Message;
}

/** A refusal that a button can mend, by putting another name in place of `typed`. */
export class UnknownGroupError extends InputError {
  readonly typed: string;
  readonly likely?: string;
  readonly groupNames: string[];

  constructor(reason: Message, { typed, likely, groupNames }: UnknownGroup) {
    super(reason, "name");
    [this.typed, this.likely, this.groupNames] = [typed, likely, groupNames];
  }
}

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

  /** Why the text does not name exactly one group. */
  unknown(typed: string, person: number, place: EntryPlace): UnknownGroup {
    const [matches, groupNames] = [this.find(typed, person), this.sectionOf(person).groups].map((groups) =>
      groups.map((group) => this.shownNames[group]),
    );
    const values = { text: inQuotes(typed), ...place };
    const entry = "address" in place ? message("{text} in {address}", values) : message("{text} for {name}", values);
    if (matches.length > 1) {
      const groups = listOf(matches.map(groupTitle));
      return {
        typed,
        groupNames,
        complaint: message("{entry} could be more than one group: {groups}.", { entry, groups }),
      };
    }
    const likely = likelyGroup(typed, groupNames);
    const needsNames = groupNames.every((name) => /(^|-)\d+$/.test(groupKey(name))) && Number.isNaN(groupNumber(typed));
    const advice = likely
      ? [message("Did you mean {name}?", { name: likely })]
      : [
          message("The groups are {groups}.", { groups: listOf(groupNames, 12) }),
          ...(needsNames ? [message("Give the groups names first.")] : []),
        ];
    return { typed, likely, groupNames, complaint: paragraph(message("{entry} is no group.", { entry }), ...advice) };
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
