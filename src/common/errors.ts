/** Bad input or an impossible request. Its message is a sentence for the user. */
export class InputError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
