import { InputError } from "../common/errors";
import type { Answer } from "./roster";

/** A refusal that rests on a guess, which the user can overrule. */
export class GuessError extends InputError {
  constructor(
    message: string,
    readonly answer: Answer,
  ) {
    super(message);
  }
}
