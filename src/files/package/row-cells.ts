import { cellAddress } from "../../common/cells";
import { columnOf } from "./addresses";
import { type Attributes, XmlElement, parseNodes } from "./xml";

/**
 * The cells of a row, parsed from its right end and no further than is asked for. Groups go at the end of a row, and
 * all the cells of a long list would not fit in memory as elements.
 */
export class RowCells {
  private readonly cells = new Map<number, XmlElement>();
  /** The markup left of the parsed cells. It is also the row's first node. */
  private unparsed: string;
  private firstParsed = Infinity;

  constructor(
    private readonly row: number,
    readonly element: XmlElement,
  ) {
    this.unparsed = element.inner;
    element.content = [this.unparsed];
  }

  get(column: number): XmlElement | undefined {
    while (this.unparsed !== "" && this.firstParsed > column) this.parseMore();
    return this.cells.get(column);
  }

  all(): [column: number, cell: XmlElement][] {
    this.parseFrom(0);
    return [...this.cells].sort(([first], [second]) => first - second);
  }

  /** In a place that `get` found empty. */
  add(column: number, attributes: Attributes): XmlElement {
    let next = Infinity;
    for (const other of this.cells.keys()) if (other > column && other < next) next = other;
    // `spans` is an optional hint, which the new cell may outdate.
    const cell = this.element
      .set({ spans: undefined })
      .add(
        "c",
        { r: cellAddress(this.row, column), ...attributes },
        this.cells.get(next) ?? this.element.first("extLst"),
      );
    this.cells.set(column, cell);
    return cell;
  }

  private parseMore(): void {
    const start = this.unparsed.lastIndexOf('<c r="');
    // Any other spelling, or a comment that could hold this one, takes the whole row.
    this.parseFrom(start < 0 || this.unparsed.includes("<!") ? 0 : start);
  }

  /** A cell may go without an address, and then follows the one before. It gets one, so that others can be put between. */
  private parseFrom(start: number): void {
    const nodes = parseNodes(this.unparsed.slice(start));
    this.unparsed = this.unparsed.slice(0, start);
    this.element.nodes.splice(0, 1, this.unparsed, ...nodes);
    let column = -1;
    for (const cell of nodes) {
      if (!(cell instanceof XmlElement) || cell.name !== "c") continue;
      const address = cell.get("r");
      column = address === undefined ? column + 1 : columnOf(address);
      this.cells.set(column, address === undefined ? cell.set({ r: cellAddress(this.row, column) }) : cell);
      this.firstParsed = Math.min(this.firstParsed, column);
    }
  }
}
