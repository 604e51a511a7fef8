import type { Scale } from "../roster/scale";
import type { Objective, SizeBounds } from "../solver/problem";
import type { Method } from "../solver/runner";

/** Any of these, in the combinations that the command's flags allow. */
export interface SizeRequest {
  groups?: number;
  size?: number;
  min?: number;
  max?: number;
  each?: SizeBounds[];
}

export type PeopleRule<Person = number> =
  { kind: "together" | "apart"; people: Person[] } | { kind: "pin"; people: Person[]; group: string };

export type ColumnRule =
  | { kind: "together-column" | "apart-column" | "pin-column" | "within" | "spread" | "avoid"; column: string }
  | { kind: "no-lone"; column: string; value: string };

export type RuleRequest<Person = number> = PeopleRule<Person> | ColumnRule;

/** What the user asks for, in the user's terms. */
export interface Request {
  sizes: SizeRequest;
  scale: Scale;
  objective: Objective;
  method: Method;
  seed: number;
  seconds?: number;
  rules: RuleRequest[];
  rounds: number;
  /** The column of present groups to start from. */
  from?: string;
  maxMoves?: number;
  /** Groups that stay exactly as they are. */
  locked?: { name: string; people: number[] }[];
}

export const DEFAULT_REQUEST: Request = {
  sizes: {},
  scale: "standard",
  objective: "total",
  method: "auto",
  seed: 1,
  rules: [],
  rounds: 1,
};
export const MOST_ROUNDS = 20;
