import { type Message, message } from "../../common/message";
import { findColumn } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { summarise } from "../../roster/scale";
import { columnField, defineForm } from "./form";
import type { RuleKind } from "./kind";

const byColumn = defineForm({
  kind: "alike",
  fields: [
    columnField(),
    {
      key: "weight",
      label: message("Weight"),
      hint: message("Higher makes it count for more than the mix."),
      least: 0,
      initial: 1,
    },
  ],
  flag: { name: "alike", help: "group mates are close in this column, and mixed in the others" },
  describe: ({ column, weight }) =>
    weight === 1
      ? message("Keep each group alike in {column}", { column })
      : message("Keep each group alike in {column} × {weight, number}", { column, weight }),
});

export const alike: RuleKind<typeof byColumn, never> = {
  id: "alike",
  title: message("Alike in a column"),
  sort: "objective",
  hint: message("Group mates are close in this column, and still mixed in the others."),
  forms: [byColumn],

  read(rules, { roster, alike: columns }) {
    for (const { column, weight } of rules) columns.push({ ...findColumn(roster, column), weight });
    return [];
  },

  report: ({ alike: columns, members }) =>
    columns
      .filter(({ isHidden }) => !isHidden)
      .map((column) => ({ text: describeCloseness(column, members), isMet: true, people: [], stated: [] })),
};

function describeCloseness({ name, data }: Column, members: number[][]): Message {
  if ("numbers" in data) {
    const spanOf = (numbers: ArrayLike<number>): number => {
      const { least, most } = summarise(numbers);
      return Math.max(0, most - least);
    };
    const widest = members.reduce(
      (span, people) => Math.max(span, spanOf(people.map((person) => data.numbers[person]))),
      0,
    );
    const unit = data.type === "ordered" ? "step" : data.unit;
    return message("Within a group, {name} differs by at most {widest}; in the whole list, by {whole}.", {
      name,
      widest: describeSpan(widest, unit),
      whole: describeSpan(spanOf(data.numbers), unit),
    });
  }
  const isAlike = (people: number[]): boolean =>
    data.type === "category"
      ? people.every((person) => data.codes[person] === data.codes[people[0]])
      : data.choices[people[0]].some((option) => people.every((person) => data.choices[person].includes(option)));
  const values = {
    name,
    count: members.filter((people) => people.length > 0 && isAlike(people)).length,
    all: members.length,
  };
  return data.type === "category"
    ? message(
        "{count, number} of {all, plural, one {# group} other {# groups}} {count, plural, one {has} other {have}} the same {name} throughout.",
        values,
      )
    : message(
        "{count, number} of {all, plural, one {# group} other {# groups}} {count, plural, one {has} other {have}} something in {name} in common.",
        values,
      );
}

function describeSpan(span: number, unit?: "step" | "date" | "percent"): Message {
  switch (unit) {
    case "step":
      return message("{count, plural, one {# step} other {# steps}}", { count: Math.ceil(span) });
    case "date":
      return message("{count, plural, one {# day} other {# days}}", { count: Math.ceil(span) });
    case "percent":
      return message("{span, number, ::.##} points", { span: 100 * span });
    default:
      return message("{span, number, ::.####}", { span });
  }
}
