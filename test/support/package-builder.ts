import { strToU8, zipSync } from "fflate";
import { addressOf } from "./package";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export interface PartSpec {
  kind: string;
  path: string;
  content: string;
  parts?: PartSpec[];
}

/** Rows as markup. A text that starts with "<" is the rest of a cell's markup, after its address: `<s="1"><v>2</v>`. */
export function sheetData(rows: any[][]): string {
  const cell = (value, address) => {
    if (value === "" || value === undefined) return "";
    if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
    if (value.startsWith("<")) return `<c r="${address}" ${value.slice(1)}</c>`;
    return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const markup = rows.map(
    (row, r) =>
      `<row r="${r + 1}" spans="1:${Math.max(1, row.length)}">${row.map((value, c) => cell(value, addressOf(r + 1, c + 1))).join("")}</row>`,
  );
  return `<sheetData>${markup.join("")}</sheetData>`;
}

export const part = (kind: string, path: string, root: string, inner: string, attributes = ""): PartSpec => ({
  kind,
  path,
  content: `<${root} xmlns="${MAIN}" xmlns:r="${RELATIONS}" ${attributes}>${inner}</${root}>`,
});

export function tablePart(
  name: string,
  ref: string,
  headers: string[],
  { attributes = "", filter = ref } = {},
): PartSpec {
  const columns = headers.map((header, at) => `<tableColumn id="${at + 1}" name="${header}"/>`).join("");
  const inner = `<autoFilter ref="${filter}"/><tableColumns count="${headers.length}">${columns}</tableColumns>`;
  const identity = `id="1" name="${name}" displayName="${name}" ref="${ref}" ${attributes}`;
  return part("table", `xl/tables/${name}.xml`, "table", inner, identity);
}

/** A made-up package, written by hand. A part's relationships are numbered rId1 and onwards. */
export function buildPackage(
  sheets: Record<string, string | { inner: string; parts: PartSpec[] }>,
  {
    beforeSheets = "",
    afterSheets = "",
    parts = [] as PartSpec[],
    rootParts = [] as PartSpec[],
    type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml",
    edit = ((text) => text) as (text: string, path: string) => string | Uint8Array,
  } = {},
): Uint8Array {
  const entries = Object.keys(sheets).map(
    (name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const worksheets = Object.values(sheets).map((sheet, at) => ({
    ...part(
      "worksheet",
      `xl/worksheets/sheet${at + 1}.xml`,
      "worksheet",
      typeof sheet === "string" ? sheet : sheet.inner,
    ),
    parts: typeof sheet === "string" ? [] : sheet.parts,
  }));
  const inner = `${beforeSheets}<sheets>${entries.join("")}</sheets>${afterSheets}`;
  const workbook = {
    ...part("officeDocument", "xl/workbook.xml", "workbook", inner),
    parts: [...worksheets, ...parts],
  };

  const files: Record<string, string> = {};
  let types = "";
  const add = (source: string, list: PartSpec[]) => {
    const relations = list.map(({ kind, path, content, parts: own = [] }, at) => {
      files[path] = content;
      const known = `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml`;
      types += `<Override PartName="/${path}" ContentType="${kind === "officeDocument" ? type : known}"/>`;
      if (own.length > 0) add(path, own);
      return `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="/${path}"/>`;
    });
    files[source.replace(/[^/]*$/, "_rels/$&.rels")] =
      `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${relations.join("")}</Relationships>`;
  };
  add("", [workbook, ...rootParts]);
  files["[Content_Types].xml"] =
    `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types}</Types>`;
  const encoded = Object.entries(files).map(([path, text]) => {
    const edited = edit(text, path);
    return [path, typeof edited === "string" ? strToU8(edited) : edited];
  });
  return zipSync(Object.fromEntries(encoded));
}
