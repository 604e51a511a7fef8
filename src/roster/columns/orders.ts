import type { Level } from "../roster";
import { says } from "../words/meanings";
import { LETTER_GRADES, SCALES } from "../words/scales";
import { keyOf } from "./text";

type Ranking = (level: Level) => number | undefined;

/** A larger number before a label is a code, as in "3010 - Bakery". */
const MOST_STEPS = 20;
/** "4. Agree", "4 - Agree", "(4) Agree" and "Agree (4)". */
const NUMBERED = [/^\(?(0|[1-9]\d*) ?[-–.):=] ?\p{L}./u, /\p{L} \((\d+)\)$/u];
/** "18-24" and "65+". */
const RANGES = [/^(\d+) ?(?:[-–]|to) ?\d+( \p{L}+)?$/u, /^(\d+) ?\+( \p{L}+)?$/u];

function rankingOf(scale: string, spell: (level: Level) => string = ({ key }) => key): Ranking {
  let steps: Map<string, number> | undefined;
  return (level) => {
    steps ??= new Map(
      scale.split(",").flatMap((names, step) => names.split("|").map((name): [string, number] => [keyOf(name), step])),
    );
    return steps.get(spell(level));
  };
}

const byWords = SCALES.map((scale) => rankingOf(scale));
const byLetter = rankingOf(LETTER_GRADES, ({ key }) => key.replace(/[−–]/, "-").replace(" ", ""));

function numberIn(label: string, patterns: RegExp[]): number | undefined {
  const match = patterns.map((pattern) => pattern.exec(label)).find(Boolean);
  return match ? Number(match[1]) : undefined;
}

/** Marks such as 2-, 2 and 2+. */
const bySignedMark: Ranking = ({ label }) =>
  /^\d[-+]?$/.test(label) ? Number(label[0]) + "-=+".indexOf(label[1] ?? "=") / 3 : undefined;
const byRange: Ranking = ({ label }) =>
  numberIn(label, RANGES) ??
  (/^(<|under |less than ) ?\d/i.test(label) ? -1 : /^(>|over |more than ) ?\d/i.test(label) ? Infinity : undefined);
const byNumber: Ranking = (level) => {
  const step = numberIn(level.label, NUMBERED);
  return step !== undefined && step <= MOST_STEPS ? step : byRange(level);
};

/** The levels, lowest first, if they form a known scale. */
export function knownOrder(levels: Level[], headerWords: string): Level[] | undefined {
  if (levels.length < 2) return undefined;
  const namesThings = says.lettered(headerWords) && !says.grade(headerWords);
  // In a whole question, a word such as "course" or "team" says nothing of the answers.
  const numbersThings = namesThings && headerWords.split(" ").length <= 2 && !says.measure(headerWords);
  const rankings = [...(numbersThings ? [] : [byNumber, bySignedMark]), ...byWords, ...(namesThings ? [] : [byLetter])];
  const rank = rankings.find((ranking) => levels.every((level) => ranking(level) !== undefined));
  if (rank === byNumber && areCodes(levels)) return undefined;
  return rank && [...levels].sort((a, b) => rank(a)! - rank(b)!);
}

/** "24-01", "24-02" and "24-03" start alike, as no ranges do. */
function areCodes(levels: Level[]): boolean {
  const starts = levels.flatMap(({ label }) => /^(\d+)-\d+$/.exec(label)?.[1] ?? []);
  return starts.length > 2 && new Set(starts).size <= starts.length / 2;
}
