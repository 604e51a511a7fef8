import { format } from "../common/language";
import { type Message, type Text, message } from "../common/message";

/** What a pool rejects with when a worker dies or cannot start. No groups come of it. */
export class WorkerCrash extends Error {
  readonly reason: Message;

  /** A string is the platform's own account of the cause. */
  constructor(cause: Text) {
    const reason = message("The search failed and gave no groups: {cause}.", {
      cause: typeof cause === "string" ? cause.replace(/\.$/, "") : cause,
    });
    super(format(reason));
    this.reason = reason;
  }
}
