import { Button } from "@fluentui/react-components";
import { type ReactElement, Suspense, lazy, useState } from "react";
import { say } from "../../common/language";

const Share = lazy(() => import(/* webpackChunkName: "share" */ "./share"));

export function ShareButton(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)}>
        {say("Share")}
      </Button>
      <Suspense>{isOpen && <Share onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
