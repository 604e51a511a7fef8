import { InputError } from "../../common/errors";
import { say } from "../../common/language";
import type { Session } from "../../planner/model";
import { takeDraft } from "./rules";
import { refresh, storeSetup } from "./source";
import { type Pane, perform } from "./state";

/**
 * Runs a search on the list and the setup as they are now, with its progress and its Stop. Where the rules clash, the
 * refusal offers to run it again with best effort.
 */
export function search(pane: Pane, work: (session: Session) => Promise<void>): Promise<void> {
  const { store, withPool } = pane;
  const run = async (): Promise<void> => {
    takeDraft(pane);
    await refresh(pane);
    await withPool((runner) =>
      withPool((scorer) => {
        let isStopped = false;
        const stop = (): void => {
          isStopped = true;
          runner.stop();
          store.setState({ busy: { label: say("Stopped. Adding up the scores…") } });
        };
        const onProgress = (fraction?: number): void =>
          void (isStopped || store.setState({ busy: { label: say("Mixing the groups…"), fraction, stop } }));
        onProgress();
        return work({ runner, scorer, onProgress });
      }),
    );
  };
  const doBestEffort = (): Promise<void> => {
    storeSetup(pane, { bestEffort: true });
    return search(pane, work);
  };
  return perform(pane, say("Reading the list…"), run, (error) =>
    error instanceof InputError && error.kind === "rules" && !store.getState().setup.bestEffort
      ? { label: say("Do the best you can"), run: doBestEffort }
      : undefined,
  );
}
