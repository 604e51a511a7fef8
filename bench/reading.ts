import { isDeepStrictEqual } from "node:util";
import { LABELLED } from "../test/roster/labelled";
import { factsOf } from "../test/roster/labelled/label";

// Scores the reader on the labelled lists. With --why, it names the sign behind each row and column that is left out.

const TOPICS = {
  people: ["names", "count", "ends"],
  columns: ["columns", "types", "cells"],
  questions: ["questions"],
} as const;

async function main(): Promise<void> {
  const scores = Object.entries(TOPICS).map(([topic, facts]) => ({ topic, facts, right: 0, labelled: 0 }));
  for (const { title, read, right } of LABELLED) {
    const roster = await read();
    const found = factsOf(roster);
    for (const score of scores) {
      const labelled = score.facts.filter((fact) => fact in right);
      if (labelled.length === 0) continue;
      score.labelled++;
      if (labelled.every((fact) => isDeepStrictEqual(found[fact], right[fact]))) score.right++;
      else console.log(`Wrong ${score.topic}: ${title}`);
    }
    if (!process.argv.includes("--why")) continue;
    console.log(title);
    for (const { row, reason, sign } of roster.leftOutRows) console.log(`  row ${row + 1}, ${reason}: ${sign}`);
    for (const { name, leftOut, sign } of roster.columns) if (leftOut) console.log(`  ${name}, ${leftOut}: ${sign}`);
  }
  for (const { topic, right, labelled } of scores) console.log(`${topic}: right in ${right} of ${labelled} lists`);
  if (scores.some(({ right, labelled }) => right < labelled)) process.exitCode = 1;
}

void main();
