import { message } from "../../common/message";
import { columnField, defineForm } from "./form";
import type { RuleKind } from "./kind";

const byColumn = defineForm({
  kind: "away",
  fields: [columnField(message("Its cells list the rounds that each person misses, such as 2 or 1, 3."))],
  flag: { name: "away", help: "the rounds that each person misses, by number or name" },
  describe: ({ column }) => message("Leave people out of the rounds in {column}", { column }),
});

/** It decides who takes part, not who goes where, so ../event/absences.ts reads it. */
export const away: RuleKind<typeof byColumn, never> = {
  id: "away",
  title: message("Away for some rounds"),
  sort: "rule",
  hint: message("People get no group in the rounds that they miss."),
  forms: [byColumn],
  read: () => [],
};
