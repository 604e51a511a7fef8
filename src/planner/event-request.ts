import type { SizeRequest } from "./sizes";

/** What sets one round apart from the others. */
export interface RoundPlan {
  /** The heading of its column. */
  name?: string;
  /** In place of the request's sizes. */
  sizes?: SizeRequest;
  /** Those who miss it, by their positions in the list. */
  away?: number[];
}

/** What is asked across rounds. Hosts, and absences that a column lists, are rules. */
export interface EventRequest {
  /** One for each round, or fewer. */
  roundPlans?: RoundPlan[];
  /** Whether nobody but a host may be in the same group twice. */
  rotate?: boolean;
  /** What each group hands out among its members, the most needed first. */
  roles?: string[];
}
