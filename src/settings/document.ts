import * as v from "valibot";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import { outputFromFormat2, outputSchema } from "./records";

/** Raise it, and migrate below, whenever a stored field changes its meaning. */
export const SETTINGS_FORMAT = 3;

/** Excel holds 2 MB of settings, and may count two bytes for a character. */
const MOST_CHARACTERS = 900_000;
const MOST_LAYOUT_CHARACTERS = 20_000;

const sheetSchema = v.object({ id: v.string(), name: v.string() });
const storedListSchema = v.looseObject({ id: v.string(), sheet: sheetSchema });

/** One list's settings as they are stored. Its parts are validated as they are read, and the rest is carried along. */
export type StoredList = v.InferOutput<typeof storedListSchema>;

const documentSchema = v.looseObject({
  format: v.literal(SETTINGS_FORMAT),
  /** The last few saves that went into this one, the newest last. They show whether a coauthor had seen ours. */
  saves: v.fallback(v.array(v.string()), []),
  /** In milliseconds from 1970. Of a workbook's two copies, the later one counts. */
  savedAt: v.fallback(v.number(), 0),
  /** The one that was changed last comes last. */
  lists: v.array(v.unknown()),
});
export type SettingsDocument = v.InferOutput<typeof documentSchema>;

const format2Schema = v.looseObject({ ...documentSchema.entries, format: v.literal(2) });
const format1Schema = v.object({ format: v.literal(1), sheets: v.array(v.unknown()) });
const format1SheetSchema = v.looseObject(sheetSchema.entries);

export const NO_SETTINGS: SettingsDocument = { format: SETTINGS_FORMAT, saves: [], savedAt: 0, lists: [] };

export function isList(list: unknown): list is StoredList {
  return v.is(storedListSchema, list);
}

/** The settings, or why none of them can be read. */
export function parseDocument(json: string): SettingsDocument | "newer" | "damaged" {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return "damaged";
  }
  if (v.is(format1Schema, data)) data = { format: 2, lists: data.sheets.map(fromFormat1) };
  if (v.is(format2Schema, data)) data = { ...data, format: 3, lists: data.lists.map(fromFormat2) };
  const parsed = v.safeParse(documentSchema, data);
  if (parsed.success) return parsed.output;
  return v.is(v.object({ format: v.pipe(v.number(), v.gtValue(SETTINGS_FORMAT)) }), data) ? "newer" : "damaged";
}

/** Format 1 had one entry for a sheet. It becomes a list with no mark, which finds its place when the sheet is read. */
function fromFormat1(entry: unknown): unknown {
  if (!v.is(format1SheetSchema, entry)) return entry;
  const { id, name, ...parts } = entry;
  return { ...parts, id: `sheet ${id}`, sheet: { id, name } };
}

/** Format 3 changed which columns count where the user has not said. An older list keeps the mix that it had. */
function fromFormat2(list: unknown): unknown {
  if (!isList(list)) return list;
  const { setup = {} } = list;
  const isSound = typeof setup === "object" && setup !== null && !Array.isArray(setup);
  return {
    ...list,
    setup: isSound ? { ...setup, foldsColumns: false } : setup,
    output: outputFromFormat2(list.output),
  };
}

/** JSON that fits. The lists that were changed longest ago lose the detail of their records first. */
export function serialise(settings: SettingsDocument): string {
  const lists = settings.lists.map((list) => lighten(list, false));
  for (let next = 0; ; next++) {
    const json = JSON.stringify({ ...settings, lists });
    if (json.length <= MOST_CHARACTERS) return json;
    if (next === lists.length) {
      throw new InputError(message("The settings are too large for the workbook. Remove some rules."));
    }
    lists[next] = lighten(lists[next], true);
  }
}

function lighten(list: unknown, losesDetail: boolean): unknown {
  if (!isList(list) || !v.is(outputSchema, list.output)) return list;
  const { columns, rows, sheet } = list.output;
  const losesLayout = losesDetail || JSON.stringify(sheet?.layout ?? {}).length > MOST_LAYOUT_CHARACTERS;
  const output = {
    ...list.output,
    ...(sheet && losesLayout && { sheet: { ...sheet, layout: undefined } }),
    ...(rows && losesDetail && { rows: { ...rows, keys: undefined } }),
    ...(losesDetail && { columns: columns.map((column) => ({ ...column, cells: undefined })) }),
  };
  return { ...list, output };
}
