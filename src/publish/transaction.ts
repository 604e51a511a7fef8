import { InputError, reasonOf } from "../common/errors";
import { message } from "../common/message";

export interface Step {
  apply(): Promise<void>;
  /** Must also mend an `apply` that failed halfway. */
  revert(): Promise<void>;
  /** Whether what `apply` wrote is still there, so that reverting destroys nothing of the user's. */
  isIntact?(): Promise<boolean>;
}

export type Undo = () => Promise<void>;

/** A write failed, and so did taking it back. `undo` tries again. */
export class HalfWritten extends InputError {
  constructor(
    cause: unknown,
    readonly undo: Undo,
  ) {
    super(
      message("{reason} Part of the groups may have been written. Press Undo to take that back.", {
        reason: reasonOf(cause),
      }),
    );
  }
}

/** Takes all the steps, or none. A spreadsheet gives no such promise for its own batches. */
export async function transact(steps: Step[]): Promise<Undo> {
  const begun: Step[] = [];
  const rollBack = async (): Promise<void> => {
    for (; begun.length > 0; begun.pop()) await begun[begun.length - 1].revert();
  };
  try {
    for (const step of steps) {
      begun.push(step);
      await step.apply();
    }
  } catch (error) {
    await rollBack().catch(() => {
      throw new HalfWritten(error, rollBack);
    });
    throw new InputError(message("{reason} The workbook is as it was.", { reason: reasonOf(error) }));
  }

  let isChecked = false;
  return async () => {
    for (const step of isChecked ? [] : begun) {
      if ((await step.isIntact?.()) === false) {
        throw new InputError(
          message("The groups were sorted or edited after they were written, so nothing was undone."),
        );
      }
    }
    // An undo that fails halfway may be tried again, and must not then trip over its own work.
    isChecked = true;
    await rollBack();
  };
}
