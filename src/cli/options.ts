import { Command, Option } from "commander";
import packageJson from "../../package.json";
import { DEFAULT_REQUEST } from "../planner/request";
import { ROSTER_KINDS, type RosterKind } from "../roster/roster";
import { SCALES, type Scale } from "../roster/scale";
import { OBJECTIVES, type Objective } from "../solver/problem";
import { METHODS, type Method } from "../solver/methods";
import { InputError } from "../common/errors";
import { IMPORT_SYSTEMS, type ImportSystem } from "../report/handouts/systems";
import { collect, duration, whole } from "./flag-values";
import { ruleOptions } from "./rule-flags";

/** Besides these, each kind of rule has its own flag. */
export interface Flags {
  groups?: number;
  size?: number;
  min?: number;
  max?: number;
  sizes?: string;
  names?: string;
  columns?: string;
  sheet?: string;
  skip?: string[];
  join?: string[];
  acceptNames?: boolean;
  encoding?: string;
  kind?: RosterKind;
  header?: "yes" | "no";
  scale: Scale;
  objective: Objective;
  method: Method;
  seconds?: number;
  seed: number;
  workers?: number;
  out?: string;
  into?: string;
  export?: ImportSystem;
  id?: string;
  course?: string;
  json?: boolean;
  bestEffort?: boolean;
  rounds: number;
  roundSizes?: string;
  rotate?: boolean;
  roles?: string;
  from?: string;
  maxMoves?: number;
  fewestMoves?: boolean;
  explain?: boolean;
}

const MOST_WORKERS = 64;
const NEEDS = [
  ["into", "out"],
  ["export", "out"],
  ["id", "export"],
  ["course", "export"],
] as const;

export function createProgram(onSolve: (file: string, flags: Flags) => Promise<void>): Command {
  const program = new Command("mdgp")
    .description("Split a list of people into the most diverse groups possible.")
    .version(packageJson.version)
    .exitOverride();
  const solve = program
    .command("solve")
    .description("Group the people of a file. The file is never changed.")
    .argument("<file>", "a list or distance matrix in a workbook or csv, or an MDGPLIB instance")
    .optionsGroup("Sizes:")
    .option("--groups <G>", "this many groups, as even as possible", whole(1))
    .option("--size <S>", "groups of about this size", whole(1))
    .option("--min <A>", "the smallest size of a group", whole(1))
    .option("--max <B>", "the largest size of a group", whole(1))
    .option("--sizes <list>", "each group's own size or bounds, such as 4,4,5-7")
    .option("--names <list>", "the groups' names, in the order of --sizes; alone, they give the number of groups")
    .option("--round-sizes <list>", "a round for each, in groups of about that size: 6,4,10 or Morning:6,Lunch:4")
    .optionsGroup("Reading:")
    .option("--columns <list>", "columns and weights, such as age,grade:2 (default: detected)")
    .option("--sheet <name>", "the sheet of a workbook (default: detected)")
    .option("--skip <col=value>", "leave these people out, as if their rows were hidden", collect)
    .option("--join <file>", "add a second table's columns, matched by email, ID or name", collect)
    .option("--accept-names", "take each near name that has exactly one likely match, and list them")
    .option("--encoding <name>", "the encoding of a csv, such as windows-1251 (default: detected)")
    .addOption(new Option("--kind <kind>", "what the file holds (default: detected)").choices(ROSTER_KINDS))
    .addOption(
      new Option("--header <answer>", "whether the list has a header (default: detected)").choices(["yes", "no"]),
    )
    .addOption(
      new Option("--scale <scale>", "how columns are made comparable").choices(SCALES).default(DEFAULT_REQUEST.scale),
    );
  solve.optionsGroup("Rules, which always hold:");
  for (const option of ruleOptions("rule")) solve.addOption(option);
  solve
    .option("--rotate", "nobody but a host is in the same group twice")
    .option("--roles <list>", "each group has each of these once, and they go round over the rounds")
    .option("--best-effort", "where the rules cannot all hold, let the fewest fall short, and list them")
    .option("--from <col>", "start from these present groups")
    .option("--max-moves <N>", "with --from, move at most this many people", whole(0))
    .option("--fewest-moves", "with --from, move as few people as the sizes, rules and wishes allow");
  solve.optionsGroup("Wishes, which hold as far as they can:");
  for (const option of ruleOptions("wish")) solve.addOption(option);
  solve
    .option("--rounds <R>", "plan this many rounds with the fewest repeats", whole(1), DEFAULT_REQUEST.rounds)
    .optionsGroup("Search:");
  for (const option of ruleOptions("objective")) solve.addOption(option);
  solve
    .addOption(
      new Option("--objective <objective>", "the most diversity in all or for each person, or equal averages")
        .choices(OBJECTIVES)
        .default(DEFAULT_REQUEST.objective),
    )
    .addOption(new Option("--method <method>", "the solver").choices(METHODS).default(DEFAULT_REQUEST.method))
    .option(
      "--seconds <T>",
      "search time (default: a fixed amount of work, so a seed always gives the same groups)",
      duration,
    )
    .option("--seed <N>", "another seed gives other groups", whole(-(2 ** 31)), DEFAULT_REQUEST.seed)
    .option("--workers <N>", "threads to search on", whole(1, MOST_WORKERS))
    .optionsGroup("Output:")
    .option("--out <file>", "write the list with its groups, as xlsx or csv")
    .option("--into <col>", "with --out, write the groups' names into this empty column, and add none")
    .addOption(
      new Option("--export <system>", "with --out FILE.csv, write the file that this system imports")
        .choices(IMPORT_SYSTEMS)
        .conflicts("into"),
    )
    .option("--id <col>", "with --export, the column of IDs or emails (default: detected)")
    .option("--course <name>", "with --export moodle, the course's short name")
    .option("--explain", "also find what each rule and wish costs")
    .option("--json", "print JSON instead of a table")
    .action((file: string, flags: Flags) => {
      for (const [flag, needed] of NEEDS) {
        if (flags[flag] !== undefined && flags[needed] === undefined) {
          throw new InputError(`--${flag} needs --${needed}.`);
        }
      }
      return onSolve(file, flags);
    });
  return program;
}
