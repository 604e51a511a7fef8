import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { say } from "../../common/language";
import type { SheetContent } from "../../common/sheet-content";
import { type Handout, type HandoutPart, handoutSheet } from "../../report/handouts/handout";
import { sum } from "../../solver/lists";
import { usePane } from "../context";
import type { Scenario } from "../state/model";
import { writeHandout } from "../state/sheets";

/** More would block the page while they are drawn. */
const MOST_CELLS_SHOWN = 15_000;
const MOST_COLUMNS = { upright: 6, sideways: 12 };
/** A longer word may be broken, so that it pushes no column off the page. */
const LONG_WORD = /\S{16}/;

export interface ShareProps {
  result: Scenario;
  round: number;
  /** Where the list has several rounds. */
  roundName?: string;
  onClose: () => void;
}

export function SheetButton({ content, onClose }: { content: () => SheetContent; onClose: () => void }): ReactElement {
  const pane = usePane();
  const write = (): void => {
    onClose();
    void writeHandout(pane, content());
  };
  return (
    <Button size="small" onClick={write}>
      {say("Put on a sheet")}
    </Button>
  );
}

export function PartTable({ header, rows }: Pick<HandoutPart, "header" | "rows">): ReactElement {
  const breaking = (text: string): string | undefined => (LONG_WORD.test(text) ? "breakable" : undefined);
  return (
    <div className="scrolls" tabIndex={(header?.length ?? 0) > 2 ? 0 : undefined}>
      <table>
        {header && (
          <thead>
            <tr>
              {header.map((text, at) => (
                <th key={at} className={breaking(text)}>
                  {text}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              {row.map((text, column) => (
                <td key={column} className={breaking(text)}>
                  <bdi>{text}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The preview is what is printed. `children` are the choices that change it. */
export function Printable({
  handout,
  onClose,
  children,
}: {
  handout: Handout;
  onClose: () => void;
  children?: ReactNode;
}): ReactElement {
  const { canPrint = true } = usePane().workbook;
  const isTooLong = sum(handout.parts.map(({ rows }) => 1 + rows.length * (rows[0]?.length ?? 0))) > MOST_CELLS_SHOWN;
  const columns = handout.layout === "pages" ? (handout.parts[0]?.header?.length ?? 0) : 0;
  const fit = columns > MOST_COLUMNS.sideways ? "sideways crowded" : columns > MOST_COLUMNS.upright ? "sideways" : "";
  return (
    <>
      <div className="wrap controls">
        {canPrint && !isTooLong && (
          <Button size="small" appearance="primary" onClick={() => window.print()}>
            {say("Print")}
          </Button>
        )}
        <SheetButton content={() => handoutSheet(handout)} onClose={onClose} />
        {children}
      </div>
      {isTooLong ? (
        <p>{say("This is too long to show here. Put it on a sheet.")}</p>
      ) : (
        <div className={`handout as-${handout.layout} ${fit}`}>
          {handout.parts.map(({ title, lines, header, rows }, at) => (
            <div key={at} className="part" data-is-wide={(header?.length ?? 0) > 3}>
              <h2>{title}</h2>
              {lines.map((line, index) => (
                <p key={index}>{line}</p>
              ))}
              {rows.length > 0 && <PartTable header={header} rows={rows} />}
            </div>
          ))}
        </div>
      )}
    </>
  );
}
