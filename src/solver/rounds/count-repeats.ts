import { sequence, splitByLabel } from "../lists";
import { type Assignment, NO_GROUP } from "../model";

/** Above this size, a group's pairs are counted 32 at a time. */
const LARGEST_GROUP_BY_PAIRS = 48;

/** How many pairs share a group both in the assignment and in an earlier round. */
export function countRepeats(assignment: Assignment, earlierRounds: Assignment[]): number {
  if (earlierRounds.length === 0) return 0;
  let repeats = 0;
  for (const people of splitByLabel(sequence(assignment.length), assignment).values()) {
    repeats += (people.length > LARGEST_GROUP_BY_PAIRS ? countBySets : countByPairs)(people, earlierRounds);
  }
  return repeats;
}

function countByPairs(people: number[], rounds: Assignment[]): number {
  let repeats = 0;
  for (let i = 1; i < people.length; i++) {
    for (let j = 0; j < i; j++) {
      if (rounds.some((round) => round[people[i]] !== NO_GROUP && round[people[i]] === round[people[j]])) repeats++;
    }
  }
  return repeats;
}

/** Each earlier group is a set of bits, and those whom a person has met are the union of their sets. */
function countBySets(people: number[], rounds: Assignment[]): number {
  const words = Math.ceil(people.length / 32);
  const setsOf = people.map((): Int32Array[] => []);
  for (const round of rounds) {
    const labels = people.map((person) => round[person]);
    for (const rows of splitByLabel(sequence(people.length), labels).values()) {
      if (rows.length < 2) continue;
      const set = new Int32Array(words);
      for (const row of rows) {
        set[row >> 5] |= 1 << row;
        setsOf[row].push(set);
      }
    }
  }
  let met = 0;
  for (const sets of setsOf.filter(({ length }) => length > 0)) {
    for (let word = 0; word < words; word++) {
      let union = 0;
      for (const set of sets) union |= set[word];
      met += countBits(union);
    }
    // They are in their own sets.
    met--;
  }
  return met / 2;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
