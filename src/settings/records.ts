import * as v from "valibot";

const whole = v.pipe(v.number(), v.integer());
const areaSchema = v.object({ top: whole, left: whole, height: whole, width: whole });

/** Finds a column again: a fingerprint of its header ("" for none), a checksum of its cells, and its place in the list. */
const columnMarkSchema = v.tuple([v.string(), v.string(), whole]);
export type ColumnMark = v.InferOutput<typeof columnMarkSchema>;

/** Fingerprints that find a person again after sorting, without a copy of their cells. */
export const personSchema = v.object({
  name: v.optional(v.string()),
  /** Of the row's other cells; "" where the name is enough. */
  row: v.string(),
  /** Which of several identical rows. */
  twin: whole,
  /** The columns that `row` is made of. Format 1 did not say. */
  columns: v.optional(v.array(columnMarkSchema)),
});
export type PersonRef = v.InferOutput<typeof personSchema>;

/** Finds a list again, by its most telling column. */
export const listMarkSchema = v.object({
  area: areaSchema,
  column: whole,
  isNamed: v.boolean(),
  header: v.string(),
  /** Of the whole sheet column. */
  checksum: v.string(),
  /** Fingerprints of a few of its cells. */
  sample: v.array(v.string()),
  /** Fingerprints of all the list's headers. */
  headers: v.array(v.string()),
  /** A checksum of each column that the setup names, to follow it when it gets another name. */
  mentioned: v.record(v.string(), v.string()),
});
export type ListMark = v.InferOutput<typeof listMarkSchema>;

/** `header` is "" in a list with none. */
const place = { header: v.string(), column: whole };

/** What is known of a written round besides its cells. */
const round = {
  /** Their cells are blank, but they are no newcomers. */
  absent: v.optional(v.array(personSchema)),
  /** Whether a cell was changed by hand before the record was last renewed. */
  isEdited: v.optional(v.boolean()),
  /** The same for rounds that were planned together. A later plan has a higher number. */
  batch: v.optional(whole),
  /** The column that its roles were written to. */
  roles: v.optional(v.object(place)),
  /** The fields of the setup that gave its sizes. They are validated as they are read. */
  shape: v.optional(v.record(v.string(), v.string())),
};

/** Enough about a written column to tell later whether anybody has changed it. */
const writtenColumnSchema = v.object({
  ...place,
  ...round,
  /** Of each row's key with its cell. */
  checksum: v.string(),
  /** Of the cells in their order. */
  sequence: v.string(),
  /** A short fingerprint of each cell. It goes first when the settings grow too large. */
  cells: v.optional(v.string()),
});
export type WrittenColumn = v.InferOutput<typeof writtenColumnSchema>;

const format1ColumnSchema = v.object({
  ...place,
  ...round,
  /** [a group's name, how many cells held it] */
  counts: v.array(v.tuple([v.string(), whole])),
  /** [a name's fingerprint, a position in `counts`] */
  people: v.array(v.tuple([v.string(), whole])),
});
export type Format1Column = v.InferOutput<typeof format1ColumnSchema>;
export type ColumnRecord = WrittenColumn | Format1Column;

/** The rows that were written to. */
const writtenRowsSchema = v.object({
  /** The list's first column. */
  left: whole,
  labels: v.array(columnMarkSchema),
  others: v.array(columnMarkSchema),
  /** Of the keys in their order. */
  sequence: v.string(),
  /** A short fingerprint of each row. It goes with the columns' `cells`. */
  keys: v.optional(v.string()),
});
export type WrittenRows = v.InferOutput<typeof writtenRowsSchema>;

const styleSchema = v.partial(
  v.object({
    bold: v.boolean(),
    fontSize: v.number(),
    fontColor: v.string(),
    fill: v.string(),
    numberFormat: v.string(),
    wrap: v.boolean(),
    align: v.picklist(["left", "center"]),
    verticalAlign: v.picklist(["top", "center"]),
    lineBelow: v.string(),
  }),
);

const layoutSchema = v.object({
  styles: v.array(v.object({ area: areaSchema, style: styleSchema })),
  columnWidths: v.array(v.number()),
  rowHeights: v.optional(v.array(v.tuple([whole, v.number()]))),
  merges: v.optional(v.array(areaSchema)),
  hidesGridlines: v.optional(v.boolean()),
  print: v.optional(
    v.object({ orientation: v.picklist(["portrait", "landscape"]), pageStarts: v.optional(v.array(whole)) }),
  ),
  chart: v.optional(v.object({ title: v.string(), labels: areaSchema, values: areaSchema, place: areaSchema })),
});

const resultSheetSchema = v.object({
  id: v.string(),
  name: v.string(),
  fingerprint: v.string(),
  /** The rounds that a Groups sheet tells of, and a checksum of their people's rows at the time. */
  batch: v.optional(whole),
  shows: v.optional(v.string()),
  /** Which of those rounds a sheet of names has, from 0. */
  part: v.optional(whole),
  /** Undo needs it to format the sheet again. A large one is not stored, and an odd one only costs the formatting. */
  layout: v.fallback(v.optional(layoutSchema), undefined),
});
export type ResultSheetRecord = v.InferOutput<typeof resultSheetSchema>;

/** What was written for a list: a column for each round, its Groups sheet, and its sheets to hand out. */
export const outputSchema = v.object({
  columns: v.array(v.union([writtenColumnSchema, format1ColumnSchema])),
  rows: v.optional(writtenRowsSchema),
  /** Their cells are blank, but they are no newcomers. */
  absent: v.optional(v.array(personSchema)),
  sheet: v.optional(resultSheetSchema),
  names: v.optional(resultSheetSchema),
  handout: v.optional(resultSheetSchema),
});
export type OutputRecord = v.InferOutput<typeof outputSchema>;

const format2OutputSchema = v.looseObject({ columns: v.array(v.looseObject({})), absent: v.array(personSchema) });

/** Format 2 recorded only the last write, with one list of absentees for all its columns. */
export function outputFromFormat2(output: unknown): unknown {
  if (!v.is(format2OutputSchema, output)) return output;
  const { absent, columns } = output;
  return { ...output, columns: columns.map((column) => ({ ...column, absent })) };
}
