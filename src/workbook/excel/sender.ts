import type { CellValue } from "../../common/cells";
import { type Entry, isFormula } from "../../common/sheet-content";
import { rangeAt } from "./batch";

/** Well under the web's cap of 5 MB for a request, even at three bytes a character. */
const CHARACTERS_PER_REQUEST = 800_000;
const CHARACTERS_PER_ACTION = 700;

/** Excel parses a string as if it were typed. An apostrophe keeps "=1+1", "007" and "1/2" as they are. */
function typed(entry: Entry): CellValue {
  if (isFormula(entry)) return entry.formula;
  return typeof entry === "string" && entry !== "" ? `'${entry}` : entry;
}

/** Queues writes, and sends them whenever a request has grown large. */
export class Sender {
  private characters = 0;

  constructor(private readonly sheet: Excel.Worksheet) {}

  async write(top: number, left: number, rows: Entry[][]): Promise<void> {
    let start = 0;
    for (const [index, row] of rows.entries()) {
      this.characters += JSON.stringify(row).length + row.length + 10;
      if (this.characters < CHARACTERS_PER_REQUEST && index < rows.length - 1) continue;
      const values = rows.slice(start, index + 1).map((entries) => entries.map(typed));
      const range = rangeAt(this.sheet, { top: top + start, left, height: values.length, width: row.length });
      range.values = values;
      range.untrack();
      start = index + 1;
      await this.queued(0);
    }
  }

  /** Counts one more action, with a payload of this size. */
  async queued(characters: number): Promise<void> {
    this.characters += CHARACTERS_PER_ACTION + characters;
    if (this.characters >= CHARACTERS_PER_REQUEST) await this.flush();
  }

  async flush(): Promise<void> {
    this.characters = 0;
    await this.sheet.context.sync();
  }
}
