import { listed } from "../common/words";
import { groupTitle } from "./group-names";

/** Puts people and groups into words. */
export class Wording {
  constructor(
    readonly personNames: string[],
    private readonly groupNames: string[],
    /** Empty where the roster is not split. */
    private readonly sectionLabels: string[] = [],
  ) {}

  people(people: number[], limit = 6): string {
    return listed(
      people.map((person) => this.personNames[person]),
      limit,
    );
  }

  group(group: number): string {
    return groupTitle(this.groupNames[group]);
  }

  groups(groups: number[]): string {
    return listed(groups.map((group) => this.group(group)));
  }

  get groupCount(): number {
    return this.groupNames.length;
  }

  get hasSections(): boolean {
    return this.sectionLabels.length > 1;
  }

  /** " in section Mon", or nothing where there are no sections. */
  inSection(section: number): string {
    return this.hasSections ? ` in section ${this.sectionLabels[section]}` : "";
  }
}

/** The form of a verb that agrees with so many. */
export function agreeing(count: number, singular: string, plural: string): string {
  return count === 1 ? singular : plural;
}
