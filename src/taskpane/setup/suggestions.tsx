import { Button } from "@fluentui/react-components";
import { Add12Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { format, say } from "../../common/language";
import { listOf } from "../../common/message";
import { withoutRuleColumns } from "../../planner/plan";
import { type RuleRequest, columnsOf, describeRule } from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import { activeRules } from "../../settings/format";
import { usePane, usePaneState } from "../context";
import { acceptOffer, addRule, offersIn } from "../state/rules";
import { usualRules } from "./usual-rules";

/** The rules that one click adds: those that columns plainly hold, and the usual ones. `onAdded` moves the focus on. */
export function Suggestions({ roster, onAdded }: { roster: Roster; onAdded: () => void }): ReactElement {
  const pane = usePane();
  const offers = usePaneState(offersIn);
  const rules = usePaneState(({ setup }) => setup.rules);
  const from = usePaneState(({ setup }) => setup.from);
  const { spreads, minorities } = useMemo(
    () => usualRules(withoutRuleColumns(roster, { rules: activeRules({ rules }), from }), rules),
    [roster, rules, from],
  );
  const usual = (rule: RuleRequest<never>, label: string): ReactElement => (
    <Button
      key={label}
      size="small"
      shape="circular"
      title={format(describeRule(rule, String))}
      aria-label={format(describeRule(rule, String))}
      onClick={() => {
        addRule(pane, rule);
        onAdded();
      }}
    >
      <span className="one-line">{label}</span>
    </Button>
  );
  return (
    <>
      {offers.length > 0 && (
        <ul className="stack offers" aria-label={say("Suggestions")}>
          {offers.map((offer) => (
            <li key={format(offer.text)} className="offer row" title={format(offer.text)}>
              <Add12Regular />
              <button
                type="button"
                onClick={() => {
                  acceptOffer(pane, offer);
                  onAdded();
                }}
              >
                {format(offer.action)}
              </button>
              <span className="grow one-line quiet">{format(listOf(columnsOf(offer.rule), Infinity, "comma"))}</span>
            </li>
          ))}
        </ul>
      )}
      <Shortcuts label={say("Spread evenly")}>{spreads.map((rule) => usual(rule, rule.column))}</Shortcuts>
      <Shortcuts label={say("Nobody alone")}>
        {minorities.map((rule) => usual(rule, say("{column}: {value}", { column: rule.column, value: rule.value })))}
      </Shortcuts>
    </>
  );
}

export function Shortcuts({ label, children }: { label: string; children: ReactNode[] }): ReactElement | null {
  if (children.length === 0) return null;
  return (
    <div className="wrap shortcuts" role="group" aria-label={label}>
      <span className="quiet">{label}</span>
      {children}
    </div>
  );
}
