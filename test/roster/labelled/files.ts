import { readInput } from "../../../src/cli/input";
import type { Labelled } from "./label";

const numbers = (...names: string[]) => names.map((name) => `${name}: number`);
const ILKA = ["Ilka Varga", "Wendel Teal"];

const files: [name: string, count: number, ends: string[], types: string[]][] = [
  ["date-and-points-rows.csv", 8, ["Varga Ilka", "Teal Wendel"], numbers("Poem", "Map work")],
  ["test-student.csv", 8, ["Varga, Ilka", "Teal, Wendel"], numbers("Essay (71)", "Lab (72)")],
  ["stepped-header.xlsx", 8, ["Varga Ilka", "Teal Wendel"], numbers("Knots", "Charts")],
  ["date-header.xlsx", 8, ILKA, ["2027-02-01: category", "2027-02-08: category"]],
  [
    "date-headers-as-serials.xlsx",
    8,
    ILKA,
    ["2027-02-01: category", "2027-02-08: category", "2027-02-15: category", "Days in: number"],
  ],
  ["card-below.xlsx", 8, ILKA, numbers("Art", "Music", "Drama")],
  ["active-sheet.xlsx", 8, ILKA, numbers("Art")],
  ["semicolon-in-quotes.csv", 8, ["Ilka Varga", "Pell Ferris"], numbers("Mark")],
  ["korean-code-page.csv", 8, ["한가람", "진아라"], numbers("점수")],
  ["id-as-number.csv", 8, ILKA, numbers("Nota")],
  ["id-as-number-en.csv", 8, ILKA, numbers("Mark")],
  ["references-as-numbers.csv", 8, ILKA, numbers("Mark")],
  ["friends-are-no-attribute.csv", 24, ["Abri Amberlock", "Xavo Brindlow"], ["Gender: category", "Reading: number"]],
  ["lateness-and-last-seen.csv", 8, ILKA, numbers("Essay")],
  ["code-and-name-as-scale.csv", 8, ILKA, ["Department: category"]],
  ["absent-word.csv", 10, ["安知远", "林疏影"], numbers("美术", "音乐")],
  ["grade-key-beside.xlsx", 8, ["Ada Thornley", "Hugo Brandt"], numbers("Reading", "Writing")],
  ["lookup-box-below.xlsx", 12, ["Ada Thornley", "Leo Tansley"], numbers("History", "Music")],
  ["odd-id-asked.csv", 60, ["THORNLEY ADA", "RANFORD LEO"], []],
  ["compact-birth-dates.csv", 8, ILKA, ["Geburtsdatum: date"]],
];

const label = (title: string, right: Labelled["right"]): Labelled => ({
  title,
  right,
  read: async () => (await readInput(`test/fixtures/reading/${title}`, {} as any)).roster,
});

export const FILES = [
  ...files.map(([title, count, ends, types]) => label(title, { count, ends, types, questions: 0 })),
  label("total-beside-parts.csv", { count: 12, columns: ["Gender", "Algebra", "Essay", "Lab"] }),
  label("arabic-digits.csv", { count: 12, types: ["Score: number", "Gender: category"] }),
  label("partners-in-a-row.csv", { count: 12, questions: 1 }),
  label("spare-formula-rows.xlsx", { count: 12 }),
];
