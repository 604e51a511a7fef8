import { inQuotes, message } from "../common/message";
import { type Doubt, type Roster, usedColumns } from "./roster";
import { isOwnNameHeader } from "./words/meanings";

/** A form's numbered lines look like people, though nobody has been entered yet. */
export function doubtEmptyForm(roster: Roster): Doubt[] {
  const { columns } = roster;
  const names = columns.find(({ leftOut, words }) => leftOut === "empty" && isOwnNameHeader(words));
  const isFilledIn =
    usedColumns(roster).length > 0 || columns.some(({ leftOut }) => leftOut === "name" || leftOut === "email");
  if (!names || isFilledIn) return [];
  const text = message("Nobody is entered under {header}, but each line counts as a person.", {
    header: inQuotes(names.name),
  });
  return [{ about: "list", text, answers: [{ label: message("Group the lines"), change: { kind: "attributes" } }] }];
}
