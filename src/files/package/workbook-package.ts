import type { Area } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Finding, type Message, finding, inQuotes, message } from "../../common/message";
import { Archive, RELATIONSHIPS_TYPE, type Relation } from "./archive";
import { Styles, BLANK_STYLES } from "./styles";
import { Worksheet } from "./worksheet";
import { DAMAGED_PACKAGE, XML_DECLARATION, type XmlElement, decodeText, tag } from "./xml";

const ELEMENT_ORDER =
  "fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups externalReferences definedNames calcPr".split(
    " ",
  );
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";
const CONTENT_TYPES = {
  worksheet: `${OFFICE_TYPE}.spreadsheetml.worksheet+xml`,
  styles: `${OFFICE_TYPE}.spreadsheetml.styles+xml`,
  sheetMetadata: `${OFFICE_TYPE}.spreadsheetml.sheetMetadata+xml`,
  drawing: `${OFFICE_TYPE}.drawing+xml`,
  chart: `${OFFICE_TYPE}.drawingml.chart+xml`,
};
export const WORKBOOK_TYPES = {
  xlsx: `${OFFICE_TYPE}.spreadsheetml.sheet.main+xml`,
  xlsm: "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
};

/** A workbook's package while it is read or changed. */
export class WorkbookPackage {
  readonly archive: Archive;
  readonly path: string;
  private readonly warningsByContent = new Map<string, Finding>();
  /** What the changes have outdated, to be put right at the end. */
  readonly outdated = {
    /** By part: where blank cells were filled. */
    filled: new Map<string, Area>(),
    /** By table: the columns that changed. All names are in lower case. */
    tables: new Map<string, Set<string>>(),
    values: false,
    calculationChain: false,
    sharedStrings: new Set<number>(),
  };
  private readonly worksheets = new Map<string, Worksheet>();
  private styleTable: Styles | undefined;

  /** With no bytes, a workbook with no sheets. */
  constructor(bytes?: Uint8Array) {
    this.archive = bytes ? new Archive(bytes) : blankArchive();
    [this.path] = this.archive.related("", "officeDocument");
    if (this.path === undefined || !this.root.first("sheets")) throw new InputError(DAMAGED_PACKAGE);
  }

  get warnings(): Finding[] {
    return [...this.warningsByContent.values()];
  }

  /** Tells the user, once, of something that the copy does not keep. */
  warn(text: Message): void {
    this.warningsByContent.set(JSON.stringify(text), finding("not-carried", text));
  }

  get root(): XmlElement {
    return this.archive.xml(this.path);
  }

  ensure(name: string): XmlElement {
    return this.root.ensure(name, ELEMENT_ORDER);
  }

  /** Strict files have namespaces of their own, and must not mix in the usual ones. */
  namespace(family: "spreadsheetml" | "officeDocument" | "drawingml", name: string): string {
    return Object.values(this.root.attributes).some((value) => value.includes("purl.oclc.org/ooxml/spreadsheetml"))
      ? `http://purl.oclc.org/ooxml/${family}/${name}`
      : `http://schemas.openxmlformats.org/${family}/2006/${name}`;
  }

  /** `pattern` is from the workbook's folder. */
  addPart(source: string, kind: keyof typeof CONTENT_TYPES, pattern: string, markup: string): Relation {
    const relation = `${this.namespace("officeDocument", "relationships")}/${kind}`;
    const folder = this.path.replace(/[^/]*$/, "");
    return this.archive.add(source, folder + pattern, { relation, content: CONTENT_TYPES[kind] }, markup);
  }

  /** The attributes by which an element inside `root` refers to a relationship. */
  link(root: XmlElement, { id }: Relation): Record<string, string> {
    const namespace = this.namespace("officeDocument", "relationships");
    return { ...(root.get("xmlns:r") !== namespace && { "xmlns:r": namespace }), "r:id": id };
  }

  get sheetEntries(): XmlElement[] {
    return this.ensure("sheets").all("sheet");
  }

  findEntry(name: string): XmlElement | undefined {
    return this.sheetEntries.find((entry) => nameOf(entry).toLowerCase() === name.toLowerCase());
  }

  entry(name: string): XmlElement {
    const entry = this.findEntry(name);
    if (!entry) throw new InputError(message("The workbook has no sheet {name}.", { name: inQuotes(name) }));
    return entry;
  }

  /** Chart sheets and macro sheets are left out. */
  get worksheetParts(): { name: string; path: string }[] {
    const relations = new Map(this.archive.relations(this.path).map((relation) => [relation.id, relation]));
    return this.sheetEntries.flatMap((entry) => {
      const relation = relations.get(entry.relationId ?? "");
      return relation?.kind === "worksheet" ? [{ name: nameOf(entry), path: relation.path }] : [];
    });
  }

  sheet(name: string): Worksheet {
    const entry = this.entry(name);
    const path = this.archive.target(this.path, entry) ?? "";
    const root = this.archive.xml(path);
    const known = this.worksheets.get(path);
    if (known?.root !== root || known.name !== nameOf(entry)) {
      this.worksheets.set(path, new Worksheet(nameOf(entry), path, root));
    }
    return this.worksheets.get(path)!;
  }

  get styles(): Styles {
    const blank = (): string => tag("styleSheet", { xmlns: this.namespace("spreadsheetml", "main") }, BLANK_STYLES);
    this.styleTable ??= new Styles(
      this.archive.xml(
        this.archive.related(this.path, "styles")[0] ?? this.addPart(this.path, "styles", "styles.xml", blank()).path,
      ),
    );
    return this.styleTable;
  }

  get definedNames(): XmlElement[] {
    return this.root.first("definedNames")?.all("definedName") ?? [];
  }

  removeNames(names: XmlElement[]): void {
    if (names.length === 0) return;
    this.ensure("definedNames").remove(...names);
    if (this.definedNames.length === 0) this.root.remove("definedNames");
  }
}

export function nameOf(element: XmlElement): string {
  return decodeText(element.get("name") ?? "");
}

function blankArchive(): Archive {
  const archive = new Archive();
  const schemas = "http://schemas.openxmlformats.org";
  const defaults =
    tag("Default", { Extension: "rels", ContentType: RELATIONSHIPS_TYPE }) +
    tag("Default", { Extension: "xml", ContentType: "application/xml" });
  archive.setText(
    "[Content_Types].xml",
    XML_DECLARATION + tag("Types", { xmlns: `${schemas}/package/2006/content-types` }, defaults),
  );
  const relationships = `${schemas}/officeDocument/2006/relationships`;
  archive.add(
    "",
    "xl/workbook.xml",
    { relation: `${relationships}/officeDocument`, content: WORKBOOK_TYPES.xlsx },
    tag(
      "workbook",
      { xmlns: `${schemas}/spreadsheetml/2006/main`, "xmlns:r": relationships },
      "<workbookPr/><bookViews><workbookView/></bookViews><sheets/>",
    ),
  );
  return archive;
}
