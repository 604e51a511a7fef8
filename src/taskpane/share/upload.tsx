import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { InputError } from "../../common/errors";
import { format, say } from "../../common/language";
import { type Text, message } from "../../common/message";
import { writeCsv } from "../../common/write-csv";
import {
  type ImportFiles,
  emptyColumns,
  filledTemplate,
  guessIdColumn,
  importFiles,
} from "../../report/handouts/imports";
import { IMPORT_SYSTEMS, type ImportSystem } from "../../report/handouts/systems";
import { usePane } from "../context";
import { Banner, Choice } from "../controls";
import { saveFile } from "../save-file";
import { Unreached } from "./messages";
import { PartTable, type ShareProps, SheetButton } from "./printable";

type Target = ImportSystem | "template";

const ROWS_SHOWN = 6;
const NAMES: Record<Target, Text> = {
  canvas: "Canvas",
  moodle: "Moodle",
  zoom: "Zoom",
  blackboard: "Blackboard",
  template: message("Another system's template"),
};
const STEPS: Record<Target, Text> = {
  canvas: message("In Canvas, open People, choose or add a group set, and press Import."),
  moodle: message(
    "Give the file to your administrator, for Site administration > Users > Accounts > Upload users. It also enrols these people.",
  ),
  zoom: message(
    "On Zoom's website, schedule the meeting, tick Breakout Room pre-assign, and choose Import from CSV. People must sign in with these addresses.",
  ),
  blackboard: message(
    "In Blackboard, open Groups and import the first file as a group set. Inside that set, import the second as its members.",
  ),
  template: message("Open the system's template as your list. The groups go in its empty column."),
};

export function Upload({ result, round, onClose }: ShareProps): ReactElement {
  const { roster } = result.plan;
  // A Mac's pane can neither print nor download.
  const { canPrint: canDownload = true } = usePane().workbook;
  const [target, setTarget] = useState<Target>("canvas");
  const [chosen, setChosen] = useState<Partial<Record<Target, string>>>({});
  const [course, setCourse] = useState("");
  const columns = target === "template" ? emptyColumns(roster) : roster.columns.filter(({ isHidden }) => !isHidden);
  const column =
    columns.find(({ name }) => name === chosen[target]) ??
    (target === "template" ? columns[0] : guessIdColumn(target, roster));

  let made: ImportFiles = { files: [], skipped: [] };
  let fault: Text | undefined;
  try {
    if (target !== "template") made = importFiles(target, result, round, column, course);
    else if (column) made = filledTemplate(result, round, column);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    fault = error.reason;
  }
  return (
    <div className="upload">
      <div className="wrap">
        <Choice<Target>
          label={say("System")}
          value={target}
          options={[...IMPORT_SYSTEMS, "template" as const].map((one) => [one, NAMES[one]])}
          onChange={setTarget}
        />
        <Choice
          label={target === "template" ? say("Column") : say("ID or email")}
          value={column?.name ?? ""}
          options={[
            ...(column ? [] : [["", message("Choose…")] as [string, Text]]),
            ...columns.map(({ name }): [string, Text] => [name, name]),
          ]}
          onChange={(name) => setChosen({ ...chosen, [target]: name })}
        />
        {target === "moodle" && (
          <Field label={say("Short name of the course")}>
            <Input value={course} onChange={(_, { value }) => setCourse(value)} />
          </Field>
        )}
      </div>
      <p>{format(STEPS[target])}</p>
      {fault && <Banner intent="info">{format(fault)}</Banner>}
      <Unreached names={made.skipped.map((person) => roster.names[person])} />
      {made.files.map(({ suffix, rows }) => (
        <div key={suffix} className="part">
          <div className="wrap">
            {canDownload && (
              <Button
                size="small"
                appearance="primary"
                onClick={() => saveFile(`${target}${suffix}.csv`, writeCsv(rows), "text/csv")}
              >
                {say("Download {file}", { file: `${target}${suffix}.csv` })}
              </Button>
            )}
            <SheetButton
              content={() => ({ entries: rows, layout: { styles: [], columnWidths: [] } })}
              onClose={onClose}
            />
            {!canDownload && <span className="quiet">{say("Then save that sheet as CSV UTF-8.")}</span>}
          </div>
          <FirstRows rows={rows} />
          {rows.length > 1 + ROWS_SHOWN && (
            <p className="quiet">{say("and {count, number} more", { count: rows.length - 1 - ROWS_SHOWN })}</p>
          )}
        </div>
      ))}
    </div>
  );
}

/** Columns that are empty all the way down would push the groups out of a narrow pane. */
function FirstRows({ rows: [header, ...rows] }: { rows: string[][] }): ReactElement {
  const filled = [...header.keys()].filter((column) => rows.some((row) => row[column] !== ""));
  const shown = (row: string[]): string[] => filled.map((column) => row[column]);
  return <PartTable header={shown(header)} rows={rows.slice(0, ROWS_SHOWN).map(shown)} />;
}
