import { Button } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";

interface Props {
  /** What the button is called for those who cannot see the row. */
  removal: string;
  onRemove: () => void;
  children: ReactNode;
}

/** A row of a list that can be taken off it. */
export function Chip({ removal, onRemove, children }: Props): ReactElement {
  return (
    <li className="row chip">
      <span className="grow">{children}</span>
      <Button size="small" appearance="subtle" icon={<Dismiss16Regular />} aria-label={removal} onClick={onRemove} />
    </li>
  );
}
