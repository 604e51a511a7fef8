import { Command, InvalidArgumentError, Option } from "commander";
import packageJson from "../../package.json";
import { InputError } from "../common/errors";
import { DEFAULT_REQUEST, type Request, type RuleRequest } from "../planner/request";
import { parseSizes } from "../planner/sizes";
import { ROSTER_KINDS, type RosterKind } from "../roster/roster";
import { SCALES, type Scale } from "../roster/scale";
import { OBJECTIVES, type Objective } from "../solver/problem";
import { METHODS, type Method } from "../solver/runner";

export interface Flags {
  groups?: number;
  size?: number;
  min?: number;
  max?: number;
  sizes?: string;
  columns?: string;
  sheet?: string;
  skip?: string[];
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
  json?: boolean;
  pin?: string[];
  together?: string[];
  apart?: string[];
  within?: string[];
  spread?: string[];
  /** The parser reads --no-lone as the negation of a flag named "lone". */
  lone?: string[] | true;
  avoid?: string[];
  rounds: number;
  from?: string;
  maxMoves?: number;
}

const MOST_WORKERS = 64;

function whole(least: number, most = 2 ** 32 - 1): (text: string) => number {
  return (text) => {
    if (!/^-?\d+$/.test(text.trim()) || Number(text) < least || Number(text) > most) {
      throw new InvalidArgumentError(
        `It must be a whole number, ${least} or more${Number(text) > most ? ` and at most ${most}` : ""}.`,
      );
    }
    return Number(text);
  };
}

function duration(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) {
    throw new InvalidArgumentError("It must be a number of seconds above 0.");
  }
  return Number(text);
}

function collect(text: string, earlier: unknown): string[] {
  return Array.isArray(earlier) ? [...earlier, text] : [text];
}

export function createProgram(onSolve: (file: string, flags: Flags) => Promise<void>): Command {
  const program = new Command("mdgp")
    .description("Split a list of people into the most diverse groups possible.")
    .version(packageJson.version)
    .exitOverride();
  program
    .command("solve")
    .description("Group the people of a file. The file is never changed.")
    .argument("<file>", "an xlsx or csv list or distance matrix, or an MDGPLIB instance")
    .optionsGroup("Sizes:")
    .option("--groups <G>", "this many groups, as even as possible", whole(1))
    .option("--size <S>", "groups of about this size", whole(1))
    .option("--min <A>", "the smallest size of a group", whole(1))
    .option("--max <B>", "the largest size of a group", whole(1))
    .option("--sizes <list>", "each group's own size or bounds, such as 4,4,5-7")
    .optionsGroup("Reading:")
    .option("--columns <list>", "columns and weights, such as age,grade:2 (default: detected)")
    .option("--sheet <name>", "the sheet of a workbook (default: detected)")
    .option("--skip <col=value>", "leave these people out, as if their rows were hidden", collect)
    .option("--encoding <name>", "the encoding of a csv, such as windows-1251 (default: detected)")
    .addOption(new Option("--kind <kind>", "what the file holds (default: detected)").choices(ROSTER_KINDS))
    .addOption(
      new Option("--header <answer>", "whether the list has a header (default: detected)").choices(["yes", "no"]),
    )
    .addOption(
      new Option("--scale <scale>", "how columns are made comparable").choices(SCALES).default(DEFAULT_REQUEST.scale),
    )
    .optionsGroup("Rules:")
    .option("--pin <col>", "a filled cell names the person's group", collect)
    .option("--together <col>", "join people who share a tag, or name one another", collect)
    .option("--apart <col>", "separate people who share a tag, or name one another", collect)
    .option("--within <col>", "group each section by itself", collect)
    .option("--spread <col>", "spread each value evenly", collect)
    .option("--no-lone <col=value>", "no group has exactly one such person", collect)
    .option("--avoid <cols>", "repeat as few pairs of these earlier rounds as possible", collect)
    .option("--rounds <R>", "plan this many rounds with the fewest repeats", whole(1), DEFAULT_REQUEST.rounds)
    .option("--from <col>", "start from these present groups")
    .option("--max-moves <N>", "with --from, move at most this many people", whole(0))
    .optionsGroup("Search:")
    .addOption(
      new Option("--objective <objective>", "what to maximise").choices(OBJECTIVES).default(DEFAULT_REQUEST.objective),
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
    .option("--json", "print JSON instead of a table")
    .action(onSolve);
  return program;
}

/** Splits a list of columns at its commas, except those inside a column's own name. */
export function splitColumns(list: string, names: string[]): string[] {
  const known = new Set(names.map((name) => name.toLowerCase()));
  const pieces = list.split(",");
  const parts: string[] = [];
  while (pieces.length > 0) {
    let length = pieces.length;
    while (
      length > 1 &&
      !known.has(
        pieces
          .slice(0, length)
          .join()
          .trim()
          .replace(/:[\d.]+$/, "")
          .toLowerCase(),
      )
    ) {
      length--;
    }
    parts.push(pieces.splice(0, length).join().trim());
  }
  return parts.filter(Boolean);
}

/** Reads "Gender=F". The column's own name may hold an equals sign. */
export function splitColumnValue(text: string, names: string[], flag: string): { column: string; value: string } {
  const at = names.find((name) => text.startsWith(`${name}=`))?.length ?? text.indexOf("=");
  if (at < 1) throw new InputError(`${flag} needs a column and a value, such as Gender=F, but got "${text}".`);
  return { column: text.slice(0, at).trim(), value: text.slice(at + 1).trim() };
}

export function toRequest(flags: Flags, columnNames: string[]): Request {
  const { groups, size, min, max, scale, objective, method, seed, seconds, rounds, from, maxMoves } = flags;
  const kinds = {
    pin: "pin-column",
    together: "together-column",
    apart: "apart-column",
    within: "within",
    spread: "spread",
    avoid: "avoid",
  } as const;
  const rules = (Object.keys(kinds) as (keyof typeof kinds)[]).flatMap((flag) =>
    (flags[flag] ?? [])
      .flatMap((list) => splitColumns(list, columnNames))
      .map((column): RuleRequest => ({ kind: kinds[flag], column })),
  );
  for (const text of Array.isArray(flags.lone) ? flags.lone : []) {
    const at = columnNames.find((name) => text.startsWith(`${name}=`))?.length ?? text.indexOf("=");
    if (at < 1) throw new InputError(`--no-lone needs a column and a value, such as Gender=F, but got "${text}".`);
    rules.push({ kind: "no-lone", column: text.slice(0, at), value: text.slice(at + 1) });
  }
  const each = flags.sizes === undefined ? undefined : parseSizes(flags.sizes);
  return {
    sizes: { groups, size, min, max, each },
    scale,
    objective,
    method,
    seed,
    seconds,
    rules,
    rounds,
    from,
    maxMoves,
  };
}
