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

/** Its message names a cell by its address. */
export class MatrixCellError extends GuessError {}

/** The cells hold nobody. */
export class EmptyListError extends InputError {}

export const READ_AS_LIST: Answer = { label: "Read it as a list", change: { kind: "attributes" } };
