import { type Area, span } from "../../common/cells";
import { CHART_NAME } from "../../common/sheet-content";
import { SHEET_COLUMNS } from "./addresses";
import type { WorkbookPackage } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import type { XmlElement } from "./xml";

/** Drawings are measured in English Metric Units. These hold for Excel's usual font. */
const UNITS_PER_CHARACTER = 7 * 9525;
const UNITS_PER_ROW = 20 * 9525;

/** The cells under each chart, picture or shape that is not ours. */
export function drawingAreas({ archive }: WorkbookPackage, sheet: Worksheet): Area[] {
  return archive
    .related(sheet.path, "drawing")
    .flatMap((part) => archive.xml(part).all())
    .filter((anchor) => anchor.find("cNvPr")[0]?.get("name") !== CHART_NAME)
    .map((anchor) => areaOf(anchor, sheet));
}

function areaOf(anchor: XmlElement, sheet: Worksheet): Area {
  const corner = (end: string, name: string): number => Number(anchor.find(end)[0]?.first(name)?.text ?? 0);
  const [top, left] = [corner("from", "row"), corner("from", "col")];
  const size = anchor.first("ext");
  if (!size) return { top, left, height: corner("to", "row") - top + 1, width: corner("to", "col") - left + 1 };
  let units = corner("from", "colOff") + (size.number("cx") ?? 0);
  const width = span(left, SHEET_COLUMNS - left).findIndex(
    (column) => (units -= sheet.widthOf(column) * UNITS_PER_CHARACTER) <= 0,
  );
  return { top, left, height: Math.ceil((size.number("cy") ?? 0) / UNITS_PER_ROW), width: width + 1 };
}
