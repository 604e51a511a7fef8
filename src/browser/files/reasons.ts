import { transferHandlers } from "comlink";
import { InputError } from "../../common/errors";

type Carried = Pick<InputError, "reason" | "kind">;

/** Lets an InputError leave a worker with its reason, to be worded in the page's language. Both sides must call it. */
export function carryReasons(): void {
  const usual = transferHandlers.get("throw")!;
  transferHandlers.set("throw", {
    canHandle: usual.canHandle,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      return value instanceof InputError ? [{ reason: value.reason, kind: value.kind }, []] : usual.serialize(thrown);
    },
    deserialize(sent) {
      const { reason, kind } = sent as Partial<Carried>;
      if (reason !== undefined) throw new InputError(reason, kind);
      return usual.deserialize(sent);
    },
  });
}
