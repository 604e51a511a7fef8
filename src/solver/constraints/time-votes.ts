/**
 * How many members of each group are free at each time. A word holds one binary digit of the counts of 32 times, so
 * that a person is added to them all in a few steps.
 */
export class TimeVotes {
  /** How many words hold all the times. */
  readonly words: number;
  readonly voters: Int32Array;
  /** [person × words + word]: the times that suit the person. */
  private readonly suits: Int32Array;
  /** [(group × words + word) × depth + digit], the lowest digit first. */
  private readonly digits: Int32Array;
  private readonly depth: number;

  constructor(free: number[][], groupCount: number) {
    const words = (this.words = 1 + (free.flat().reduce((last, time) => Math.max(last, time), 0) >> 5));
    this.depth = digitsOf(free.length);
    this.voters = new Int32Array(groupCount);
    this.digits = new Int32Array(groupCount * words * this.depth);
    this.suits = new Int32Array(free.length * words);
    free.forEach((times, person) => {
      for (const time of times) this.suits[person * words + (time >> 5)] |= 1 << (time & 31);
    });
  }

  count(person: number, group: number, change: 1 | -1): void {
    const { words, suits, digits, depth } = this;
    this.voters[group] += change;
    // An addition carries where a digit was 1, and a subtraction borrows where it was 0.
    const flip = change >> 1;
    for (let word = 0; word < words; word++) {
      let carry = suits[person * words + word];
      for (let at = (group * words + word) * depth; carry !== 0; at++) {
        const digit = digits[at];
        digits[at] = digit ^ carry;
        carry &= digit ^ flip;
      }
    }
  }

  /** The most votes that a time has in the group: any time, or one that suits the person. */
  most(group: number, person = -1): number {
    const { words, suits, digits, depth } = this;
    const highest = digitsOf(this.voters[group]) - 1;
    let most = 0;
    for (let word = 0; word < words; word++) {
      const first = (group * words + word) * depth;
      let leaders = person < 0 ? -1 : suits[person * words + word];
      let votes = 0;
      for (let digit = highest; digit >= 0; digit--) {
        const ahead = leaders & digits[first + digit];
        // All ones if any is ahead, else 0. A branch here could not be predicted.
        const any = (ahead | -ahead) >> 31;
        leaders &= ahead | ~any;
        votes |= (1 << digit) & any;
      }
      most = Math.max(most, votes);
    }
    return most;
  }
}

const digitsOf = (count: number): number => 32 - Math.clz32(count);
