import { type Area, type CellValue, span } from "../../common/cells";
import { type Entry, type SheetLayout, CHART_NAME, entryValue } from "../../common/sheet-content";
import { absoluteReference } from "./addresses";
import type { WorkbookPackage } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import { encodeText, escapeXml, parseNodes, tag } from "./xml";

type Chart = NonNullable<SheetLayout["chart"]>;

const BAR_COLOUR = "107C41";
const GRID_COLOUR = "D9D9D9";

export function replaceChart(book: WorkbookPackage, sheet: Worksheet, entries: Entry[][], chart?: Chart): void {
  const { archive } = book;
  let path = archive.target(sheet.path, sheet.root.first("drawing"));
  if (path !== undefined) {
    const drawing = archive.xml(path);
    const own = drawing.all().filter((anchor) => anchor.find("cNvPr")[0]?.get("name") === CHART_NAME);
    const ids = own.flatMap((anchor) => anchor.find("chart")).map(({ relationId }) => relationId);
    drawing.remove(...own);
    archive.unlink(path, ({ id }) => ids.includes(id));
    if (drawing.all().length === 0) {
      sheet.root.remove("drawing");
      archive.unlink(sheet.path, ({ kind }) => kind === "drawing");
      path = undefined;
    }
  }
  if (!chart) return;

  const namespaces = {
    "xmlns:xdr": book.namespace("drawingml", "spreadsheetDrawing"),
    "xmlns:a": book.namespace("drawingml", "main"),
  };
  if (path === undefined) {
    const relation = book.addPart(sheet.path, "drawing", "drawings/drawing#.xml", tag("xdr:wsDr", namespaces));
    sheet.ensure("drawing").set(book.link(sheet.root, relation));
    path = relation.path;
  }
  const drawing = archive.xml(path);
  const relation = book.addPart(path, "chart", "charts/chart#.xml", chartMarkup(book, sheet.name, entries, chart));
  const id = Math.max(1, ...drawing.find("cNvPr").map((shape) => shape.number("id") ?? 0)) + 1;
  const uri = book.namespace("drawingml", "chart");
  const { top, left, height, width } = chart.place;
  const corner = (row: number, column: number): string =>
    `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`;
  const anchor = `<xdr:from>${corner(top, left)}</xdr:from><xdr:to>${corner(top + height, left + width)}</xdr:to>
    <xdr:graphicFrame macro="">
      <xdr:nvGraphicFramePr>${tag("xdr:cNvPr", { id, name: CHART_NAME, descr: chart.title })}<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
      <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
      <a:graphic><a:graphicData uri="${uri}">${tag("c:chart", { "xmlns:c": uri, ...book.link(drawing, relation) })}</a:graphicData></a:graphic>
    </xdr:graphicFrame><xdr:clientData/>`;
  drawing.nodes.push(...parseNodes(tag("xdr:twoCellAnchor", namespaces, compact(anchor))));
}

function compact(markup: string): string {
  return markup.replace(/>\n\s*</g, "><");
}

function chartMarkup(
  book: WorkbookPackage,
  sheet: string,
  entries: Entry[][],
  { title, labels, values }: Chart,
): string {
  const valuesIn = ({ top, left, height }: Area): CellValue[] =>
    span(top, height).map((row) => entryValue(entries[row]?.[left] ?? ""));
  const source = (kind: "str" | "num", area: Area): string => {
    const points = valuesIn(area).map((value, idx) =>
      value === "" ? "" : tag("c:pt", { idx }, tag("c:v", {}, escapeXml(encodeText(String(value))))),
    );
    const cache = tag(`c:${kind}Cache`, {}, tag("c:ptCount", { val: area.height }) + points.join(""));
    return tag(`c:${kind}Ref`, {}, tag("c:f", {}, escapeXml(absoluteReference(sheet, area))) + cache);
  };
  const solid = (colour: string): string => `<a:solidFill><a:srgbClr val="${colour}"/></a:solidFill>`;
  const line = `<c:spPr><a:ln>${solid(GRID_COLOUR)}</a:ln></c:spPr>`;
  const ticks = '<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/>';
  // The values start from zero, or groups that are nearly alike would look far apart.
  const inner = `<c:roundedCorners val="0"/><c:chart>
    <c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="1000" b="1"/><a:t>${escapeXml(title)}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>
    <c:autoTitleDeleted val="0"/>
    <c:plotArea><c:layout/>
      <c:barChart><c:barDir val="col"/><c:grouping val="clustered"/><c:varyColors val="0"/>
        <c:ser><c:idx val="0"/><c:order val="0"/><c:spPr>${solid(BAR_COLOUR)}</c:spPr><c:invertIfNegative val="0"/>
          <c:cat>${source("str", labels)}</c:cat><c:val>${source("num", values)}</c:val>
        </c:ser><c:axId val="1"/><c:axId val="2"/>
      </c:barChart>
      <c:catAx><c:axId val="1"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/><c:axPos val="b"/>
        ${ticks}${line}<c:crossAx val="2"/><c:crosses val="autoZero"/>
      </c:catAx>
      <c:valAx><c:axId val="2"/><c:scaling><c:orientation val="minMax"/><c:min val="0"/></c:scaling><c:delete val="0"/><c:axPos val="l"/>
        <c:majorGridlines>${line}</c:majorGridlines><c:numFmt formatCode="General" sourceLinked="0"/>
        ${ticks}<c:spPr><a:ln><a:noFill/></a:ln></c:spPr><c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="between"/>
      </c:valAx>
    </c:plotArea><c:plotVisOnly val="1"/>
  </c:chart><c:spPr>${solid("FFFFFF")}<a:ln><a:noFill/></a:ln></c:spPr>
  <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="900"/></a:pPr></a:p></c:txPr>`;
  const namespaces = {
    "xmlns:c": book.namespace("drawingml", "chart"),
    "xmlns:a": book.namespace("drawingml", "main"),
  };
  return tag("c:chartSpace", namespaces, compact(inner));
}
