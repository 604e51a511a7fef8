import { InputError } from "../common/errors";
import { type Text, message } from "../common/message";
import type { Answer } from "./roster";

/** A refusal that rests on a guess, which the user can overrule. */
export class GuessError extends InputError {
  constructor(
    reason: Text,
    readonly answer: Answer,
  ) {
    super(reason);
  }
}

/** Its message names a cell by its address. */
export class MatrixCellError extends GuessError {}

/** The cells hold nobody. */
export class EmptyListError extends InputError {}

export const READ_AS_LIST: Answer = { label: message("Read it as a list"), change: { kind: "attributes" } };
