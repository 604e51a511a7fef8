import { counted, formatNumber } from "../../common/words";
import { findColumn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { summarise } from "../../roster/scale";
import { agreeing } from "../wording";
import { columnField, defineForm } from "./form";
import type { RuleKind } from "./kind";

const byColumn = defineForm({
  kind: "alike",
  way: "By column",
  fields: [
    columnField(),
    { key: "weight", label: "Weight", hint: "Higher makes it count for more than the mix.", least: 0, initial: 1 },
  ],
  flag: { name: "alike", help: "group mates are close in this column, and mixed in the others" },
  describe: ({ column, weight }) => `Alike in ${column}${weight === 1 ? "" : ` × ${weight}`}`,
});

export const alike: RuleKind<typeof byColumn, never> = {
  id: "alike",
  title: "Alike in a column",
  sort: "objective",
  hint: "Group mates are close in this column, and still mixed in the others.",
  forms: [byColumn],

  read(rules, { roster, alike: columns }) {
    for (const { column, weight } of rules) columns.push({ ...findColumn(roster, column), weight });
    return [];
  },

  answer: ({ alike: columns, members }) =>
    columns
      .filter(({ isHidden }) => !isHidden)
      .map((column) => ({ text: describeCloseness(column, members), isMet: true, people: [] })),
};

function describeCloseness({ name, data }: Column, members: number[][]): string {
  if ("numbers" in data) {
    const spanOf = (numbers: ArrayLike<number>): number => {
      const { least, most } = summarise(numbers);
      return Math.max(0, most - least);
    };
    const widest = members.reduce(
      (span, people) => Math.max(span, spanOf(people.map((person) => data.numbers[person]))),
      0,
    );
    const unit = data.type === "ordered" ? "step" : data.unit === "date" ? "day" : undefined;
    const say = (span: number): string =>
      unit
        ? counted(Math.ceil(span), unit)
        : data.type === "number" && data.unit === "percent"
          ? `${formatNumber(100 * span, 2)} points`
          : formatNumber(span, 4);
    return `Within a group, ${name} differs by at most ${say(widest)}; in the whole list, by ${say(spanOf(data.numbers))}.`;
  }
  const isAlike = (people: number[]): boolean =>
    data.type === "category"
      ? people.every((person) => data.codes[person] === data.codes[people[0]])
      : data.choices[people[0]].some((option) => people.every((person) => data.choices[person].includes(option)));
  const count = members.filter((people) => people.length > 0 && isAlike(people)).length;
  const what = data.type === "category" ? `the same ${name} throughout` : `something in ${name} in common`;
  return `${formatNumber(count)} of ${counted(members.length, "group")} ${agreeing(count, "has", "have")} ${what}.`;
}
