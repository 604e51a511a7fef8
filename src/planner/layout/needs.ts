import { sequence } from "../../solver/lists";
import type { SizeRequest } from "../sizes";

/** What the user says of the groups themselves. */
export interface LayoutRequest {
  sizes: SizeRequest;
  /** The groups' names, in the order of their sizes. */
  names?: string[];
  /** What groups are called instead, by the names that they would have. */
  renames?: Record<string, string>;
  /** Groups that stay exactly as they are. */
  locked?: { name: string; people: number[] }[];
  /** The most people who may leave their present group. */
  maxMoves?: number;
  /** Whether as few leave it as the sizes, rules and wishes allow. */
  fewestMoves?: boolean;
}

export interface Section {
  /** "" where the roster is not split. */
  label: string;
  people: number[];
}

export interface Pin {
  person: number;
  group: string;
}

/** What the rules say of the groups themselves: how many there can be, how large, and what they are called. */
export interface LayoutNeeds {
  sections: Section[];
  pins: Pin[];
  /** Sets of people who must share a group. */
  bonds: number[][];
  /** How many of these people each group must hold. */
  quotas: { people: number[]; least?: number; most?: number }[];
  /** Sets of people who must not share a group with those of another. Everybody is in exactly one. */
  unmixed: number[][];
  /** The groups that people chose. The first choice costs 0. */
  choices: (Pin & { cost: number })[];
  /** The groups that they could choose from, where the list says. */
  offered?: string[];
}

export function noNeeds(count: number): LayoutNeeds {
  return {
    sections: [{ label: "", people: sequence(count) }],
    pins: [],
    bonds: [],
    quotas: [],
    unmixed: [sequence(count)],
    choices: [],
  };
}

/** One section's part of the needs, with group names that lack the section's prefix. */
export interface SectionNeeds
  extends Section, Pick<LayoutNeeds, "pins" | "quotas" | "unmixed" | "choices" | "offered"> {
  /** People who move as one. Everybody is in exactly one. */
  units: number[][];
  /** The present group of each person who has one in this section. */
  present: Map<number, string>;
  locked: { name: string; people: number[] }[];
}
