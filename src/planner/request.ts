import type { Scale } from "../roster/scale";
import type { Objective } from "../solver/problem";
import type { Method } from "../solver/methods";
import type { EventRequest } from "./event-request";
import type { LayoutRequest } from "./layout/needs";
import type { NameChoices } from "./rules/kind";
import type { RuleRequest } from "./rules/kinds";
import type { Wish } from "./wishes";

/** What the user asks for, in the user's terms. */
export interface Request extends LayoutRequest, NameChoices, EventRequest {
  scale: Scale;
  objective: Objective;
  method: Method;
  seed: number;
  seconds?: number;
  rules: RuleRequest[];
  /** Some or all of the wishes, the weightiest first. */
  wishOrder?: Wish[];
  /** Where the rules cannot all hold, the fewest fall short. */
  bestEffort?: boolean;
  rounds: number;
  /** The column of present groups to start from. */
  from?: string;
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
