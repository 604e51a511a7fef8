/**
 * What went wrong, for code that acts on it.
 * - `sizes`: the people do not fit the groups.
 * - `name`: a rule names somebody, or a group, that cannot be found.
 * - `rules`: the rules cannot all hold, or no way was found. Best effort lifts this kind, and only this.
 * - `no-other`: there is no grouping but those that were shown.
 */
export type ErrorKind = "input" | "sizes" | "name" | "rules" | "no-other";

/** Bad input or an impossible request. Its message is a sentence for the user. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly kind: ErrorKind = "input",
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
