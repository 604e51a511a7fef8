import type { Level } from "../roster";
import { keyOf } from "./text";

/** Scales that people write in words, lowest first. A bar separates names for one step. */
const SCALES = [
  "very low,low|lo,below average,medium|med|mid|middle|moderate|average,above average,high|hi,very high",
  "strongly disagree,disagree,somewhat disagree|slightly disagree,neutral|undecided|neither|neither agree nor disagree,somewhat agree|slightly agree,agree,strongly agree",
  "very dissatisfied|very unsatisfied,dissatisfied|unsatisfied,somewhat dissatisfied,neutral,somewhat satisfied,satisfied,very satisfied",
  "never,rarely|seldom,occasionally,sometimes,often|frequently,usually|very often,always",
  "very poor|very bad,poor|bad|weak,below average,fair|ok|okay,average|satisfactory,above average,good,very good|strong,excellent,outstanding",
  "none|no experience,novice,beginner|basic,elementary,intermediate,proficient,advanced,expert|fluent,native",
  "not at all,slightly|a little,somewhat,moderately,very,extremely",
  "intern|trainee,entry|entry level,junior,mid|mid level|intermediate,senior,lead,principal",
  "freshman,sophomore,junior,senior,graduate",
  "beginning|emerging,developing|approaching,proficient|meeting|expected|secure,exceeding|advanced|mastery",
  "below|below expectations|working towards,meets|meets expectations|at|expected,above|exceeds|exceeds expectations|greater depth",
  "fail,pass,merit,distinction",
  "high school,associate,bachelor|bachelors|bachelor's,master|masters|master's,phd|doctorate",
  "small,medium,large",
  "xs,s,m,l,xl,xxl",
  "pre a1,a1,a2,b1,b2,c1,c2",
  "niedrig|gering,mittel,hoch",
  "bajo|baja,medio|media,alto|alta",
  "faible,moyen,élevé|fort",
].map(
  (scale) =>
    new Map(
      scale.split(",").flatMap((names, step) => names.split("|").map((name): [string, number] => [keyOf(name), step])),
    ),
);

const LETTER_GRADES = new Map(
  "u f e- e e+ d- d d+ c- c c+ b- b b+ a- a a+ a*".split(" ").map((grade, step) => [grade, step]),
);
/** Headers under which A, B and C are names, not marks. */
const LETTERED_CATEGORY =
  /\b(class|section|house|team|group|room|set|stream|form|site|shift|type|category|dept|department|block|track|campus|option|choice|cohort|division|building|zone|region|project|school|tutor|homeroom)\b/;
/** "4. Agree", "4 - Agree", "(4) Agree", "Agree (4)", and ranges such as "18-24" or "65+". */
const NUMBERED = [
  /^\(?(\d+) ?[-–.):=] ?\p{L}/u,
  /\p{L} \((\d+)\)$/u,
  /^(\d+) ?(?:[-–]|to) ?\d+( \p{L}+)?$/u,
  /^(\d+) ?\+( \p{L}+)?$/u,
];

/** The levels, lowest first, if they form a known scale. */
export function knownOrder(levels: Level[], headerWords: string): Level[] | undefined {
  if (levels.length < 2) return undefined;
  const numbered = (level: Level): number | undefined => {
    const match = NUMBERED.map((pattern) => pattern.exec(level.label)).find(Boolean);
    return match ? Number(match[1]) : /^(<|under |less than ) ?\d/i.test(level.label) ? -1 : undefined;
  };
  const rankings = [numbered, ...SCALES.map((scale) => (level: Level) => scale.get(level.key))];
  if (!LETTERED_CATEGORY.test(headerWords) || /\b(grade|mark|score)\b/.test(headerWords)) {
    rankings.push((level) => LETTER_GRADES.get(level.key.replace(/[−–]/, "-").replace(" ", "")));
  }
  const rank = rankings.find((ranking) => levels.every((level) => ranking(level) !== undefined));
  return rank && [...levels].sort((a, b) => rank(a)! - rank(b)!);
}
