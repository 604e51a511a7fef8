import { CFB } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";

// What SheetJS does not read from ods and xls files: what is hidden, and which sheet is in front.

export interface Visibility {
  isHidden: boolean;
  /** Each run of hidden lines, as its first and the one after its last. */
  rows: [number, number][];
  columns: [number, number][];
}

export function readOdsView(bytes: Uint8Array): { activeSheet?: string; sheets: Map<string, Visibility> } {
  const parts = unzipSync(bytes, { filter: ({ name }) => name === "content.xml" || name === "settings.xml" });
  const sheets = new Map<string, Visibility>();
  const hiddenStyles = new Set<string>();
  let sheet: Visibility;
  let style = "";
  let next = { rows: 0, columns: 0 };
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "style:style") style = attributes["style:name"];
    else if (name === "style:table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
    else if (name === "table:table") {
      sheet = { isHidden: hiddenStyles.has(attributes["table:style-name"]), rows: [], columns: [] };
      sheets.set(attributes["table:name"], sheet);
      next = { rows: 0, columns: 0 };
    } else if (name === "table:table-row" || name === "table:table-column") {
      const lines = name === "table:table-row" ? "rows" : "columns";
      const first = next[lines];
      next[lines] += Number(attributes[`table:number-${lines}-repeated`] ?? 1);
      if ((attributes["table:visibility"] ?? "visible") !== "visible") sheet[lines].push([first, next[lines]]);
    }
  });
  parser.write(strFromU8(parts["content.xml"])).close();

  let activeSheet: string | undefined;
  let isActiveTable = false;
  const settings = new SaxesParser();
  settings.on("opentag", ({ attributes }) => void (isActiveTable = attributes["config:name"] === "ActiveTable"));
  settings.on("text", (text) => void (isActiveTable && (activeSheet ??= text)));
  if (parts["settings.xml"]?.length) settings.write(strFromU8(parts["settings.xml"])).close();
  return { activeSheet, sheets };
}

const WINDOW1_RECORD = 0x3d;
const ACTIVE_TAB_OFFSET = 14;

export function readXlsActiveTab(bytes: Uint8Array): number | undefined {
  const container = CFB.read(bytes, { type: "array" });
  const stream = CFB.find(container, "Workbook") ?? CFB.find(container, "Book");
  const records = new DataView(Uint8Array.from(stream?.content ?? []).buffer);
  for (let at = 0; at + ACTIVE_TAB_OFFSET + 2 <= records.byteLength; at += 4 + records.getUint16(at + 2, true)) {
    if (records.getUint16(at, true) === WINDOW1_RECORD) return records.getUint16(at + ACTIVE_TAB_OFFSET, true);
  }
  return undefined;
}
