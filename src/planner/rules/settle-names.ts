import { cellAddress } from "../../common/cells";
import { type Message, inQuotes, listOf, message } from "../../common/message";
import type { Column, Roster } from "../../roster/roster";
import { paragraph } from "../wording";
import type { RuleContext, RuleKind } from "./kind";
import { type DoubtfulMention, type Mention, readMentions } from "./mentions";
import { type Remark, asNotes, describeEmpty, inColumn, refuseIfAny } from "./remarks";

/** The people in whose cells a name or a tag stands, and the person whom a name means. */
export interface SettledMention {
  holders: number[];
  person?: number;
}

/**
 * The names and tags of some columns. A doubtful name is never guessed: unless the user has settled or accepted it,
 * it refuses a rule, and is a note on a wish.
 */
export function settleMentions(
  context: RuleContext,
  columns: Column[],
  { sort, cellsHold }: Pick<RuleKind, "sort" | "cellsHold">,
): SettledMention[] {
  const { roster, notes, settledNames = {}, acceptsNames } = context;
  const mentions = readMentions(roster, columns, cellsHold);
  return columns.flatMap((column) => {
    const own = mentions.filter((mention) => mention.column === column);
    const [open, taken, idle]: [DoubtfulMention[], Remark[], Remark[]] = [[], [], []];
    const settled = own.flatMap((mention): SettledMention[] => {
      const { holders } = mention;
      if (mention.is === "person" || mention.is === "tag") return [mention];
      if (mention.is !== "doubtful") {
        idle.push(() => describeIdle(roster, mention));
        return [];
      }
      const chosen = settledNames[mention.key];
      if (chosen !== undefined) return chosen === null ? [] : [{ holders, person: chosen }];
      const suggestion = acceptsNames || mention.doubt === "absent namesake" ? mention.suggest() : undefined;
      if (suggestion?.isClear) {
        taken.push(() => describeTaken(roster, mention, suggestion.likely[0]));
        return [{ holders, person: suggestion.likely[0] }];
      }
      if (mention.doubt === "absent namesake") return [{ holders, person: mention.matches[0] }];
      open.push(mention);
      return [];
    });
    if (sort === "rule") {
      refuseIfAny(
        open.map((mention) => () => describeDoubt(roster, mention)),
        (text) => inColumn(column, text),
      );
    }
    const doubts = open.map((mention) => () => (column.isHidden ? describeUnclear : describeDoubt)(roster, mention));
    notes.push(
      ...asNotes("accepted-name", column, taken, Infinity),
      ...asNotes("doubtful-name", column, doubts),
      ...asNotes("idle-entry", column, idle),
    );
    if (own.length === 0 && cellsHold !== "names") notes.push(describeEmpty(column));
    return settled;
  });
}

function addressOf({ rows }: Roster, { holders, column }: Mention): string {
  return cellAddress(rows[holders[0]], column.index);
}

/** The text and its cell, to begin a sentence with. What a hidden column says is not repeated. */
function cite(roster: Roster, mention: Mention): Message {
  const address = addressOf(roster, mention);
  return mention.column.isHidden
    ? message("An entry in {address}", { address })
    : message("{text} in {address}", { text: inQuotes(mention.text), address });
}

function describeIdle(roster: Roster, mention: Mention): Message {
  const entry = cite(roster, mention);
  return mention.is === "absentee"
    ? message("{entry} is in a hidden or skipped row, so it has no effect.", { entry })
    : message("{entry} is nobody's name and nobody else's tag, so it has no effect.", { entry });
}

function describeTaken(roster: Roster, mention: DoubtfulMention, person: number): Message {
  const values = { entry: cite(roster, mention), name: roster.names[person] };
  return mention.doubt === "absent namesake"
    ? message("{entry} is taken for {name}, though it also fits a hidden or skipped row.", values)
    : message("{entry} is taken for {name}.", values);
}

function describeUnclear(roster: Roster, mention: DoubtfulMention): Message {
  return message("{entry} names nobody, or several people.", { entry: cite(roster, mention) });
}

function describeDoubt(roster: Roster, mention: DoubtfulMention): Message {
  const { names, rows } = roster;
  const entry = { text: inQuotes(mention.text), address: addressOf(roster, mention) };
  if (mention.doubt === "ambiguous") {
    const people = mention.matches.map((person) =>
      message("{name} (row {row})", { name: names[person], row: rows[person] + 1 }),
    );
    return message("{text} in {address} is ambiguous: it could be {people}.", {
      ...entry,
      people: listOf(people, 6, "or"),
    });
  }
  const likely = mention.suggest().likely.map((person) => names[person]);
  return paragraph(
    message("{text} in {address} is nobody in the list.", entry),
    ...(likely.length > 0 ? [message("Did you mean {name}?", { name: listOf(likely.slice(0, 3), 3, "or") })] : []),
  );
}
