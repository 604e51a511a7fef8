import "./rules.css";
import { Button, Checkbox, Link } from "@fluentui/react-components";
import { Dismiss16Regular, Edit16Regular } from "@fluentui/react-icons";
import { type ReactElement, useRef, useState } from "react";
import { format, say } from "../../common/language";
import { listOf, message } from "../../common/message";
import { describeRule, kindOf, newDraft } from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import { type StoredRule, activeRules } from "../../settings/format";
import { indexOf } from "../../settings/people";
import { countLost, resolveRule } from "../../settings/to-request";
import { usePane, usePaneState } from "../context";
import { Section } from "../controls";
import { DoubtfulNames } from "../join/doubtful-names";
import { draftOf, openDraft, removeRule, switchRule, wishOrderIn } from "../state/rules";
import { changeSetup } from "../state/source";
import { PlanFault } from "./plan-fault";
import { usePreview } from "./preview";
import { RuleForm } from "./rule-form";
import { Shortcuts, Suggestions } from "./suggestions";
import { WishOrder } from "./wish-order";

export function describeLost(count: number): string {
  return say(
    "{count, plural, one {# person in a rule is} other {# people in a rule are}} hidden, renamed, gone, or no longer told apart from a namesake. The rule holds for the others.",
    { count },
  );
}

function summarise(rules: StoredRule[]): string {
  const wishes = rules.filter(({ kind }) => kindOf(kind).sort !== "rule").length;
  const parts = [
    ...(rules.length > wishes
      ? [message("{count, plural, one {# rule} other {# rules}}", { count: rules.length - wishes })]
      : []),
    ...(wishes > 0 ? [message("{count, plural, one {# wish} other {# wishes}}", { count: wishes })] : []),
  ];
  return format(listOf(parts, Infinity, "comma"));
}

interface Props {
  roster: Roster;
  /** With those who are left out, whose rules wait for their return. */
  everyone: Roster;
}

export function RulesSection({ roster, everyone }: Props): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  const draft = usePaneState((state) => state.draft);
  const notice = usePaneState((state) => state.notice);
  const preview = usePreview(roster);
  const addButton = useRef<HTMLButtonElement>(null);
  const focusAdd = (): void => addButton.current?.focus({ preventScroll: true });
  const form = draft && <RuleForm roster={everyone} draft={draft} onClose={focusAdd} />;
  const edited = setup.rules.find((rule) => draft?.replaces !== undefined && draftOf(rule).replaces === draft.replaces);
  return (
    <Section
      title={say("Rules and wishes")}
      summary={summarise(activeRules(setup))}
      startsOpen
      opensFor={draft && notice}
    >
      {setup.rules.length > 0 && (
        <ul className="stack rules">
          {setup.rules.map((rule, position) => (
            <li key={position}>
              {rule === edited ? form : <RuleLine rule={rule} everyone={everyone} onRemoved={focusAdd} />}
            </li>
          ))}
        </ul>
      )}
      {preview.fault && preview.isAboutRules && <PlanFault fault={preview.fault} />}
      <DoubtfulNames roster={roster} />
      <Suggestions roster={roster} onAdded={focusAdd} />
      <Shortcuts label={say("Pick people")}>
        <Button size="small" shape="circular" onClick={() => openDraft(pane, newDraft("apart"))}>
          {say("Keep apart…")}
        </Button>
        <Button size="small" shape="circular" onClick={() => openDraft(pane, newDraft("together"))}>
          {say("Keep together…")}
        </Button>
      </Shortcuts>
      <Priorities>
        <Link as="button" inline ref={addButton} onClick={() => openDraft(pane, newDraft("together"))}>
          {say("Add a rule or wish")}
        </Link>
      </Priorities>
      {!edited && form}
    </Section>
  );
}

function RuleLine({
  rule,
  everyone,
  onRemoved,
}: {
  rule: StoredRule;
  everyone: Roster;
  onRemoved: () => void;
}): ReactElement {
  const pane = usePane();
  const text = format(describeRule(resolveRule(rule, everyone), (person) => indexOf(everyone).label(person)));
  const lost = rule.isOff ? 0 : countLost(rule, everyone);
  return (
    <>
      <div className={`row rule${rule.isOff ? " off" : ""}`}>
        <Checkbox
          className="grow"
          label={text}
          checked={!rule.isOff}
          onChange={(_, { checked }) => switchRule(pane, rule, checked === true)}
        />
        <button
          type="button"
          className="icon"
          title={say("Edit")}
          aria-label={say("Edit the rule: {rule}", { rule: text })}
          onClick={() => openDraft(pane, draftOf(rule))}
        >
          <Edit16Regular />
        </button>
        <button
          type="button"
          className="icon"
          title={say("Remove")}
          aria-label={say("Remove the rule: {rule}", { rule: text })}
          onClick={() => {
            removeRule(pane, rule);
            onRemoved();
          }}
        >
          <Dismiss16Regular />
        </button>
      </div>
      {lost > 0 && <p className="fault small">{describeLost(lost)}</p>}
    </>
  );
}

/** What gives way when not everything can hold. It is folded, behind a link beside `children`. */
function Priorities({ children }: { children: ReactElement }): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  const wishCount = usePaneState((state) => wishOrderIn(state).length);
  const [isOpen, setOpen] = useState(false);
  const mayClash = activeRules(setup).some(({ kind }) => kindOf(kind).sort === "rule");
  return (
    <>
      <div className="wrap ends quiet">
        {children}
        {(wishCount > 1 || (mayClash && !setup.bestEffort)) && (
          <Link inline aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {say("What comes first")}
          </Link>
        )}
      </div>
      {isOpen && <WishOrder />}
      {(setup.bestEffort || (isOpen && mayClash)) && (
        <Checkbox
          className="flush"
          label={say("If rules clash, do the best you can")}
          checked={setup.bestEffort}
          onChange={(_, { checked }) => {
            setOpen(true);
            changeSetup(pane, { bestEffort: checked === true });
          }}
        />
      )}
    </>
  );
}
