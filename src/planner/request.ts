import type { Scale } from "../roster/scale";
import type { Objective, SizeBounds } from "../solver/problem";
import type { Method } from "../solver/runner";
import type { RuleRequest } from "./rules/kinds";
import type { Wish } from "./wishes";

/** Any of these, in the combinations that the command's flags allow. */
export interface SizeRequest {
  groups?: number;
  size?: number;
  min?: number;
  max?: number;
  each?: SizeBounds[];
}

export type { RuleRequest };

/** What the user asks for, in the user's terms. */
export interface Request {
  sizes: SizeRequest;
  scale: Scale;
  objective: Objective;
  method: Method;
  seed: number;
  seconds?: number;
  rules: RuleRequest[];
  /** The groups' names, in the order of their sizes. */
  names?: string[];
  /** What groups are called instead, by the names that they would have. */
  renames?: Record<string, string>;
  /** Some or all of the wishes, the weightiest first. */
  wishOrder?: Wish[];
  /** Where the rules cannot all hold, the fewest fall short. */
  bestEffort?: boolean;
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
export const MOST_ROUNDS = 52;
