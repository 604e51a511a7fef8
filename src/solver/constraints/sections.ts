import { sequence } from "../lists";
import { NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";
import { trackPlaces } from "./place-cost";

/** Everybody is in a group of their own section. Each who is not costs 1. */
export const sectionsKind: ConstraintKind<{ kind: "sections" }> = {
  tier: "layout",

  audit(_rule, { count, groupOf, sectionOfPerson, sectionOfGroup }) {
    const people = sequence(count).filter(
      (person) => groupOf[person] !== NO_GROUP && sectionOfGroup[groupOf[person]] !== sectionOfPerson[person],
    );
    return { costs: [people.length], people };
  },

  track(_rule, state, open) {
    const { count, sectionOfPerson, sectionOfGroup } = state;
    const isStray = (person: number, group: number): number => +(sectionOfGroup[group] !== sectionOfPerson[person]);
    return [trackPlaces(sequence(count), state, open("layout"), isStray, { isSymmetric: true })];
  },
};
