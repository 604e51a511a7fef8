import { reasonOf } from "../common/errors";
import { format } from "../common/language";
import { type Message, message } from "../common/message";
import type { Argument } from "../functions/arguments";
import * as formulas from "../functions/formulas";
import type { Runner } from "../solver/runner";
import type { SheetFunction } from "../workbook/univer/mount";
import { withWebPool } from "../worker/web-pool";

type Evaluate = (runner: Runner, values: Argument[]) => unknown;

const scaled: Evaluate = (_, [data, ...rest]) => formulas.scale(data, ...rest);

const FORMULAS: [string, Message, Evaluate][] = [
  [
    "DIVERSITY",
    message("(data, [groups], [group], [kind]): the sum of the distances between people."),
    (runner, [data, ...rest]) => formulas.diversity(runner, data, ...rest),
  ],
  [
    "GROUPS",
    message("(data, count, [minSize], [maxSize], [seed], [kind]): a column of group numbers."),
    (runner, [data, count, ...rest]) => formulas.groups(runner, data, count, ...rest),
  ],
  [
    "SUMMARY",
    message("(data, groups, [kind]): each group's size, diversity and mean distance."),
    (runner, [data, groups, kind]) => formulas.summary(runner, data, groups, kind),
  ],
  ["DISTANCE", message("(a, b): the distance between two people."), (_, [a, b]) => formulas.distance(a, b)],
  ["DISTANCES", message("(data): the matrix of distances."), (_, [data]) => formulas.distances(data)],
  ["SCALED", message("(data, [weights], [scale]): the list as comparable numbers."), scaled],
  ["SCALE", message("Another name for MDGP.SCALED."), scaled],
];

/** An error value carries no message in the embedded spreadsheet, so the message goes to the page. */
export function sheetFunctions(onError: (reason: Message) => void): SheetFunction[] {
  return FORMULAS.map(([name, description, evaluate]) => ({
    name: `MDGP.${name}`,
    description: format(description),
    evaluate: (...values) =>
      withWebPool((pool) => evaluate(pool, values)).catch((error: unknown) => {
        onError(message("{formula}: {reason}", { formula: `MDGP.${name}`, reason: reasonOf(error) }));
        return "#VALUE!";
      }),
  }));
}
