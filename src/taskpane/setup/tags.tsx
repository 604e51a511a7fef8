import { Button } from "@fluentui/react-components";
import { Dismiss12Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { say } from "../../common/language";

/** What has been picked so far. Pressing one takes it off. */
export function Tags({
  labels,
  onRemove,
}: {
  labels: string[];
  onRemove: (position: number) => void;
}): ReactElement | null {
  if (labels.length === 0) return null;
  return (
    <div className="wrap">
      {labels.map((label, position) => (
        <Button
          key={label}
          size="small"
          shape="circular"
          appearance="primary"
          icon={<Dismiss12Regular />}
          iconPosition="after"
          aria-label={say("Remove {name}", { name: label })}
          onClick={() => onRemove(position)}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}
