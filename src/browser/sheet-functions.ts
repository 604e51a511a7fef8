import { reasonOf } from "../common/errors";
import { type Message, message } from "../common/message";
import type { Argument } from "../functions/arguments";
import * as formulas from "../functions/formulas";
import type { Runner } from "../solver/runner";
import type { SheetFunction } from "../workbook/univer/mount";
import { withWebPool } from "../worker/web-pool";

type Evaluate = (runner: Runner, values: Argument[]) => unknown;

const scaled: Evaluate = (_, [data, ...rest]) => formulas.scale(data, ...rest);

const FORMULAS: Record<string, Evaluate> = {
  DIVERSITY: (runner, [data, ...rest]) => formulas.diversity(runner, data, ...rest),
  GROUPS: (runner, [data, count, ...rest]) => formulas.groups(runner, data, count, ...rest),
  SUMMARY: (runner, [data, groups, kind]) => formulas.summary(runner, data, groups, kind),
  DISTANCE: (_, [a, b]) => formulas.distance(a, b),
  DISTANCES: (_, [data]) => formulas.distances(data),
  SCALED: scaled,
  SCALE: scaled,
};

/** An error value carries no message in the embedded spreadsheet, so the message goes to the page. */
export function sheetFunctions(onError: (reason: Message) => void): SheetFunction[] {
  return Object.entries(FORMULAS).map(([name, evaluate]) => ({
    name: `MDGP.${name}`,
    evaluate: (...values) =>
      withWebPool((pool) => evaluate(pool, values)).catch((error: unknown) => {
        onError(message("{formula}: {reason}", { formula: `MDGP.${name}`, reason: reasonOf(error) }));
        return "#VALUE!";
      }),
  }));
}
