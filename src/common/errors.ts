import { format } from "./language";
import type { Text } from "./message";

/**
 * What went wrong, for code that acts on it.
 * - `sizes`: the people do not fit the groups.
 * - `name`: a rule names somebody, or a group, that cannot be found.
 * - `rules`: the rules cannot all hold, or no way was found. Best effort lifts this kind, and only this.
 * - `no-other`: there is no grouping but those that were shown.
 */
export type ErrorKind = "input" | "sizes" | "name" | "rules" | "no-other";

/** Bad input or an impossible request. `reason` is for the user, and `message` is the same in words. */
export class InputError extends Error {
  constructor(
    readonly reason: Text,
    readonly kind: ErrorKind = "input",
  ) {
    super(format(reason));
  }
}

/** Why something failed, to show or to put inside another message. */
export function reasonOf(error: unknown): Text {
  return error instanceof Error && "reason" in error ? (error.reason as Text) : messageOf(error);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
