import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useMemo, useRef } from "react";
import { InputError } from "../../common/errors";
import { format, say } from "../../common/language";
import { inQuotes, listOf } from "../../common/message";
import type { JoinedColumn } from "../../join/cells";
import { textsIn } from "../../join/second-table";
import { usePane, usePaneState } from "../context";
import { Banner, Choice, Notes, Section } from "../controls";
import { copy } from "../copy";
import { answersOf, applyJoin, updateOf } from "./apply-join";
import { type JoinDraft, changeDraft, pairingOf } from "./join-state";
import { AcceptClear, type PickedRows, NameTable, type NameToSettle } from "./name-table";

const MOST_NAMED = 8;

interface Props {
  draft: JoinDraft;
  cancel: ReactNode;
}

/** What adding the second table would do, with the names to settle. */
export function JoinPreview(props: Props): ReactElement {
  return props.draft.use === "answers" ? <Answers {...props} /> : <NewerRoster {...props} />;
}

function Answers({ draft, cancel }: Props): ReactElement {
  const pane = usePane();
  const { matching, choices, earlier, refreshes } = draft;
  const { list, labels } = matching;
  const { silent, replaced } = pairingOf(matching, choices);
  const columns = useMemo((): JoinedColumn[] | InputError => {
    try {
      return answersOf(draft);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }, [draft]);
  const planned = columns instanceof InputError ? [] : columns;
  const added = planned.filter(({ isNew }) => isNew);
  const clashing = added.filter(({ from, header }) => from !== header).map(({ from }) => inQuotes(from));
  const emails = list.columns.filter(({ leftOut, isHidden }) => leftOut === "email" && !isHidden).slice(0, 1);
  const notes = [
    replaced > 0 &&
      say("{count, plural, one {# earlier answer gives} other {# earlier answers give}} way to a later one.", {
        count: replaced,
      }),
    added.length > 0 &&
      say("New columns: {headers}.", { headers: listOf(added.map(({ header }) => inQuotes(header))) }),
    clashing.length > 0 &&
      say("Your own {headers} {count, plural, one {stays as it is} other {stay as they are}}.", {
        headers: listOf(clashing),
        count: clashing.length,
      }),
    !(columns instanceof InputError) && planned.length === 0 && say("It has no columns to add."),
  ];
  return (
    <Frame
      {...{ draft, cancel }}
      headline={say("Answers for {count, number} of {total, number} people", {
        count: list.rows.length - silent.length,
        total: list.rows.length,
      })}
      notes={notes.filter((note) => note !== false)}
      action={added.length < planned.length ? say("Refresh the answers") : say("Add the answers")}
      canApply={planned.length > 0}
      options={
        <>
          {columns instanceof InputError && <Banner intent="warning">{format(columns.reason)}</Banner>}
          {earlier && (
            <Checkbox
              label={say("Refresh the columns that came from {table}", { table: inQuotes(earlier.source) })}
              checked={refreshes}
              onChange={(_, { checked }) => changeDraft(pane, { refreshes: checked === true })}
            />
          )}
        </>
      }
    >
      {silent.length > 0 && (
        <Section title={say("Not answered")} summary={say("{count, number}", { count: silent.length })}>
          <ListToCopy label={say("Copy names")} lines={silent.map((row) => labels.get(row)!)} />
          {emails.length > 0 && <ListToCopy label={say("Copy emails")} lines={textsIn(list, emails, silent)} />}
        </Section>
      )}
    </Frame>
  );
}

function NewerRoster({ draft, cancel }: Props): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  const { leavers, joiners, changes } = useMemo(() => updateOf(draft, setup), [draft, setup]);
  const named = (names: string[]): string => format(listOf(names, MOST_NAMED, "semicolon"));
  const notes = [
    leavers.length > 0 &&
      say("Left out from now on, with their rows kept: {names}.", {
        names: named(leavers.map((row) => draft.matching.labels.get(row)!)),
      }),
    joiners.length > 0 && say("Added under the list: {names}.", { names: named(joiners.map(({ text }) => text)) }),
  ];
  return (
    <Frame
      {...{ draft, cancel }}
      headline={say("{left, number} left, {joined, number} joined", { left: leavers.length, joined: joiners.length })}
      notes={notes.filter((note) => note !== false)}
      action={say("Update the list")}
      canApply={leavers.length + joiners.length > 0 || (draft.updatesCells && changes > 0)}
      options={
        changes > 0 && (
          <Checkbox
            label={say("{count, plural, one {Also take its # changed cell} other {Also take its # changed cells}}", {
              count: changes,
            })}
            checked={draft.updatesCells}
            onChange={(_, { checked }) => changeDraft(pane, { updatesCells: checked === true })}
          />
        )
      }
    />
  );
}

interface FrameProps extends Props {
  headline: string;
  notes: string[];
  options: ReactNode;
  action: string;
  canApply: boolean;
  children?: ReactNode;
}

function Frame({ draft, cancel, headline, notes, options, action, canApply, children }: FrameProps): ReactElement {
  const pane = usePane();
  const { list, table, keys, rows } = draft.matching;
  const { open } = pairingOf(draft.matching, draft.choices);
  const names = (certainties: string[]): NameToSettle[] =>
    rows
      .filter(({ certainty }) => certainties.includes(certainty))
      .map(({ key, text, row, likely, certainty }) => ({
        ...{ key, text, likely },
        place: say("Row {row}", { row: String(row + 1) }),
        isClear: certainty === "clear",
        choice: draft.choices[key],
      }));
  const [doubtful, strangers] = [names(["clear", "unclear"]), names(["nobody"])];
  const onChoose = (choices: PickedRows): void => changeDraft(pane, { choices });
  const headers = listOf(keys.flatMap(({ theirs }) => theirs.map(({ name }) => inQuotes(name))));
  const hidden = table.roster.hiddenRows.length;
  const leftOut = say("{count, plural, one {# hidden row is} other {# hidden rows are}} left out.", { count: hidden });
  return (
    <>
      <div className="stack body">
        <div className="card headline stack tight">
          <div className="wrap spread">
            <strong className="large" role="status">
              {headline}
            </strong>
            <Choice
              label={say("Use it as")}
              hidesLabel
              size="small"
              value={draft.use}
              options={[
                ["answers", say("Answers")],
                ["roster", say("A newer roster")],
              ]}
              onChange={(use) => changeDraft(pane, { use })}
            />
          </div>
          <Notes notes={[say("Matched by {headers}.", { headers }), ...(hidden > 0 ? [leftOut] : []), ...notes]} />
        </div>
        {options}
        {children}
        {strangers.length > 0 && (
          <Section title={say("Not in your list")} summary={say("{count, number}", { count: strangers.length })}>
            <NameTable names={strangers} roster={list} onChoose={onChoose} />
          </Section>
        )}
        {doubtful.length > 0 && (
          <>
            <div className="wrap spread section">
              <h3>{say("Who is meant?")}</h3>
              <AcceptClear names={doubtful} onChoose={onChoose} />
            </div>
            <NameTable names={doubtful} roster={list} onChoose={onChoose} />
          </>
        )}
      </div>
      <div className="wrap end">
        {open.length > 0 && (
          <span className="quiet caution">
            {say("{count, plural, one {# row is} other {# rows are}} not settled, and will not be used.", {
              count: open.length,
            })}
          </span>
        )}
        <Button appearance="primary" disabledFocusable={!canApply} onClick={() => applyJoin(pane)}>
          {action}
        </Button>
        {cancel}
      </div>
    </>
  );
}

function ListToCopy({ label, lines }: { label: string; lines: string[] }): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const text = lines.filter(Boolean).join("\n");
  return (
    <div className="row to-copy">
      <textarea ref={box} className="field grow" aria-label={label} readOnly value={text} />
      <Button size="small" onClick={() => copy(text, box.current!) || box.current!.select()}>
        {label}
      </Button>
    </div>
  );
}
