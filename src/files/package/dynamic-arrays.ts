import type { WorkbookPackage } from "./workbook-package";
import { tag } from "./xml";

const TYPE_NAME = "XLDAPR";
const EXTENSION = "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}";
const NAMESPACE = "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray";
/** The changes to a cell that its mark survives. */
const KEPT_ON = "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce";

/**
 * The `cm` that makes an array formula one that spills. Where the workbook's own metadata has none, the formula stays
 * an array of a fixed size, with the same values.
 */
export function dynamicArrayMark(book: WorkbookPackage): number | undefined {
  const { archive, path } = book;
  const [part] = archive.related(path, "sheetMetadata");
  const metadata = archive.xml(part ?? book.addPart(path, "sheetMetadata", "metadata.xml", newMetadata(book)).path);
  const type = metadata.find("metadataType").findIndex((other) => other.get("name") === TYPE_NAME) + 1;
  const blocks = metadata.first("cellMetadata")?.all("bk") ?? [];
  return blocks.findIndex((block) => block.first("rc")?.number("t") === type) + 1 || undefined;
}

function newMetadata(book: WorkbookPackage): string {
  const flags = Object.fromEntries(KEPT_ON.split(" ").map((name) => [name, 1]));
  const type = tag("metadataType", { name: TYPE_NAME, minSupportedVersion: 120000, ...flags, cellMeta: 1 });
  const properties = tag("ext", { uri: EXTENSION }, tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 }));
  return tag(
    "metadata",
    { xmlns: book.namespace("spreadsheetml", "main"), "xmlns:xda": NAMESPACE },
    tag("metadataTypes", { count: 1 }, type) +
      tag("futureMetadata", { name: TYPE_NAME, count: 1 }, `<bk><extLst>${properties}</extLst></bk>`) +
      tag("cellMetadata", { count: 1 }, '<bk><rc t="1" v="0"/></bk>'),
  );
}
