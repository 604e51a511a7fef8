import { readInput } from "../../src/cli/input";
import { createProgram } from "../../src/cli/options";
import { notesOf, toJson } from "../../src/cli/print";
import { requestFor } from "../../src/cli/request";
import { makePlan } from "../../src/planner/plan";
import { findGroups } from "../../src/planner/result";
import { session } from "./data";

/** Does what `mdgp solve … --json` does, in this thread and with no build. `said` is the notes as one text. */
export async function solveHere(...words: string[]): Promise<any> {
  let json;
  await createProgram(async (path, flags) => {
    const input = await readInput(path, flags);
    const result = await findGroups(makePlan(input.roster, requestFor(input, flags)), session);
    if (flags.out) await (await import("../../src/cli/output")).writeOutput(flags.out, input, result, flags);
    json = JSON.parse(toJson(result, notesOf(result, input.notes), input.joins));
  }).parseAsync(["solve", ...words], { from: "user" });
  return { ...json, said: json.notes.join("\n") };
}
