import { ArrowRedo20Regular, ArrowUndo20Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { format, say } from "../../../common/language";
import { message } from "../../../common/message";
import type { Column } from "../../../roster/roster";
import { usePane, usePaneState } from "../../context";
import { canRedoEdit, canUndoEdit, redoEdit, undoEdit } from "../../state/board";
import type { Colouring } from "./colouring";
import { MARKS, type Mark, MarkIcon } from "./marks";
import type { NameOrder } from "./order";

/** How the user has chosen to see the board. */
export interface Display {
  query: string;
  /** A column's name, or "". */
  colourBy: string;
  figures: "main" | "all" | "none";
  order: NameOrder;
}

interface Props {
  display: Display;
  onChange: (change: Partial<Display>) => void;
  onFind: () => void;
  colourable: Column[];
  /** The choices of figures that would differ. */
  figureChoices: Display["figures"][];
  children: ReactNode;
}

const FIGURES = { main: message("Figures"), all: message("All figures"), none: message("No figures") };

export function Tools({ display, onChange, onFind, colourable, figureChoices, children }: Props): ReactElement {
  const pane = usePane();
  const [mayUndo, mayRedo] = [usePaneState(canUndoEdit), usePaneState(canRedoEdit)];
  return (
    <div className="tools">
      <div className="row find">
        <input
          type="search"
          className="grow field"
          aria-label={say("Find a person")}
          placeholder={say("Find a person")}
          value={display.query}
          onChange={({ target }) => onChange({ query: target.value })}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            // Else the key goes on to press the name that takes the focus.
            event.preventDefault();
            onFind();
          }}
        />
        <button
          type="button"
          className="icon"
          aria-label={say("Undo move")}
          title={say("Undo the last move or new name (Ctrl+Z)")}
          aria-disabled={!mayUndo}
          onClick={() => undoEdit(pane)}
        >
          <ArrowUndo20Regular />
        </button>
        <button
          type="button"
          className="icon"
          aria-label={say("Redo move")}
          title={say("Redo (Ctrl+Y)")}
          aria-disabled={!mayRedo}
          onClick={() => redoEdit(pane)}
        >
          <ArrowRedo20Regular />
        </button>
      </div>
      {children}
      {colourable.length > 0 && (
        <select
          className="field colour-by"
          aria-label={say("Colour by")}
          value={display.colourBy}
          onChange={({ target }) =>
            onChange({ colourBy: target.value, ...(!target.value && display.order === "colour" && { order: "list" }) })
          }
        >
          <option value="">{display.colourBy ? say("No colours") : say("Colour by…")}</option>
          {colourable.map(({ name }) => (
            <option key={name} value={name}>
              {say("Colour: {column}", { column: name })}
            </option>
          ))}
        </select>
      )}
      <select
        className="field"
        aria-label={say("Sort names")}
        value={display.order}
        onChange={({ target }) => onChange({ order: target.value as NameOrder })}
      >
        <option value="list">{display.order === "list" ? say("Sort…") : say("As in the list")}</option>
        <option value="name">{say("A to Z")}</option>
        <option value="last-name">{say("By last name")}</option>
        {display.colourBy && <option value="colour">{say("By {column}", { column: display.colourBy })}</option>}
      </select>
      {figureChoices.length > 1 && (
        <select
          className="field"
          aria-label={say("Figures shown")}
          value={display.figures}
          onChange={({ target }) => onChange({ figures: target.value as Display["figures"] })}
        >
          {figureChoices.map((choice) => (
            <option key={choice} value={choice}>
              {format(FIGURES[choice])}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

export function Legend({ colouring, marks }: { colouring?: Colouring; marks: Mark[] }): ReactElement | null {
  if (!colouring && marks.length === 0) return null;
  return (
    <ul className="wrap legend quiet" aria-label={say("Legend")}>
      {colouring?.legend.map(({ label, sign, className }) => (
        <li key={sign}>
          <i className={`swatch ${className}`} data-sign={sign} />
          {label}
        </li>
      ))}
      {marks.map((mark) => (
        <li key={mark}>
          <MarkIcon mark={mark} />
          {format(MARKS[mark].label)}
        </li>
      ))}
    </ul>
  );
}
