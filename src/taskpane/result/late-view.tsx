// The first screen does not need the board, so it loads afterwards. React's `lazy` would hold it back for a moment
// even once it is there.
import { type ReactElement, useEffect, useState } from "react";
import { say } from "../../common/language";
import { Banner } from "../controls";

let loaded: typeof import("./result-view") | undefined;

export async function loadResultView(): Promise<void> {
  loaded = await import(/* webpackChunkName: "result" */ "./result-view");
}

export function LateResultView(): ReactElement {
  const [outcome, setOutcome] = useState<"loaded" | "failed" | undefined>(loaded && "loaded");
  // Also where it has arrived since this was drawn, which would otherwise wait for ever.
  useEffect(() => {
    loadResultView().then(
      () => setOutcome("loaded"),
      () => setOutcome("failed"),
    );
  }, []);
  if (loaded) return <loaded.ResultView />;
  return (
    <div className="content">
      {outcome === "failed" ? (
        <Banner intent="error" role="alert">
          {say("The board did not load. Check the connection. You can still write the groups.")}
        </Banner>
      ) : (
        <progress aria-label={say("Loading…")} />
      )}
    </div>
  );
}
