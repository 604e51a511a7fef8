import { InputError } from "../common/errors";
import { parseNames } from "../planner/group-names";
import type { Request } from "../planner/request";
import { columnsOf, kindOf } from "../planner/rules";
import { isGridOfRanks } from "../planner/rules/grid";
import { isUnstated, parseSizes } from "../planner/sizes";
import { columnNamed, findColumn } from "../roster/names";
import type { Roster } from "../roster/roster";
import { eventIn } from "./event-flags";
import type { Input } from "./input";
import type { Flags } from "./options";
import { rulesIn } from "./rule-flags";

export function requestFor(input: Input, flags: Flags): Request {
  const request = toRequest(flags, input.roster);
  refuseAlikeAndMixed(input.roster, request);
  refuseRanksAsChoices(input.roster, request);
  if (!isUnstated(request.sizes) || request.roundPlans) return request;
  if (input.book.bounds) return { ...request, sizes: { each: input.book.bounds } };
  if (
    request.from === undefined &&
    !request.names &&
    !request.rules.some(({ kind }) => kindOf(kind).wish === "choices")
  ) {
    throw new InputError(
      "Say how large the groups should be, with --groups, --size, --min and --max, --sizes or --names.",
      "sizes",
    );
  }
  return request;
}

function toRequest(flags: Flags, roster: Roster): Request {
  const { groups, size, min, max, scale, objective, method, seed, seconds, from, maxMoves, bestEffort } = flags;
  return {
    sizes: { groups, size, min, max, each: flags.sizes === undefined ? undefined : parseSizes(flags.sizes) },
    names: flags.names === undefined ? undefined : parseNames(flags.names),
    rules: rulesIn(flags, roster),
    scale,
    objective,
    method,
    seed,
    seconds,
    ...eventIn(flags),
    from,
    maxMoves,
    bestEffort,
    fewestMoves: flags.fewestMoves,
    acceptsNames: flags.acceptNames,
  };
}

/** Says which flags can have no effect on this file. */
export function describeIgnored({ roster, book }: Input, { kind, header, scale }: Flags): string[] {
  return [
    book.bounds &&
      (kind === "attributes" || header === "yes") &&
      "An MDGPLIB instance has distances and no header, so --kind and --header are ignored.",
    roster.kind === "distances" && scale === "range" && "A distance matrix is never scaled, so --scale is ignored.",
  ].filter((note) => typeof note === "string");
}

function refuseAlikeAndMixed(roster: Roster, { rules }: Request): void {
  const alike = rules.filter(({ kind }) => kindOf(kind).sort === "objective").flatMap(columnsOf);
  const mixed = alike.map((name) => columnNamed(roster, name)).find((column) => column?.isChosen && column.weight > 0);
  if (mixed) {
    throw new InputError(`--alike and --columns both name ${mixed.name}. Groups cannot be both alike and mixed in it.`);
  }
}

function refuseRanksAsChoices(roster: Roster, { rules }: Request): void {
  const columns = rules.filter(({ kind }) => kind === "choices").flatMap(columnsOf);
  if (isGridOfRanks(columns.map((name) => findColumn(roster, name)))) {
    throw new InputError("These columns hold ranks, and their headers name the groups. Use --ranks, not --choices.");
  }
}
