import { span } from "../../../src/common/cells";
import { Range, recorder } from "./range";
import { type Sheet, fail } from "./sheet";

export class Table {
  constructor(
    private host,
    public Id: string,
    private sheet: Sheet,
    /** [top, left, height, width], the header included. */
    public area: [number, number, number, number],
  ) {}

  holds(sheet, row, column) {
    const [top, left, height, width] = this.area;
    return sheet === this.sheet && row >= top && row < top + height && column >= left && column < left + width;
  }

  GetRange() {
    return new Range(this.host, this.sheet, ...this.area);
  }

  get Columns() {
    const { sheet, area } = this;
    const [top, left, height] = area;
    const find = (name) =>
      span(left, area[3]).find((column) => String(sheet.cell(top, column).value).toLowerCase() === name.toLowerCase());
    return {
      Add(index, values, name) {
        sheet.checkWritable();
        if (index !== null || values !== null || find(name) !== undefined) fail("InvalidArgument");
        for (const row of span(top, height)) (sheet.cells[row] ??= []).splice(left + area[3], 0, undefined);
        sheet.put([[name]], top, left + area[3]++);
        return {};
      },
      GetItemOrNullObject(name) {
        const column = find(name);
        const Delete = () => {
          sheet.checkWritable();
          for (const row of span(top, height)) sheet.cells[row].splice(column!, 1);
          area[3]--;
        };
        return column === undefined ? null : { Delete };
      },
    };
  }
}

function chartObject(sheet: Sheet, chart) {
  const note = (property, value) => (chart[property] = value);
  return Object.assign(
    recorder(note, {
      Name: true,
      Title: { Text: true },
      Legend: { Visible: true },
      Axes: { ValueAxis: { Minimum: true } },
    }),
    {
      Series: { GetItemAt: () => ({ SetXAxisValues: (range) => void note("labels", range.Address) }) },
      SetPosition: (start, end) => void note("place", [start.Address, end.Address]),
      Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
    },
  );
}

function sheetObject(host, sheet: Sheet) {
  const range = (...area: [number, number, number, number]) => new Range(host, sheet, ...area);
  const used = (valuesOnly) => sheet.usedArea(valuesOnly) as [number, number, number, number] | null;
  return {
    Id: sheet.id,
    Name: sheet.name,
    Visibility: sheet.visibility,
    Protection: { Protected: sheet.isProtected },
    // The client sends showGridlines under this name.
    Gridlines: true,
    PageLayout: Object.assign(
      recorder((property, value) => (sheet.page[property] = value), {
        Orientation: true,
        Zoom: true,
        CenterHorizontally: true,
      }),
      { SetPrintMargins: (unit, margins) => void (sheet.page.margins = { unit, ...margins }) },
    ),
    HorizontalPageBreaks: {
      RemovePageBreaks: () => void (sheet.page.breaks = []),
      Add(below) {
        // Excel takes 1,026 manual breaks.
        if (below.RowIndex === 0 || sheet.page.breaks.push(below.RowIndex) > 1026) fail("InvalidArgument");
        return {};
      },
    },
    GetRangeByIndexes: range,
    GetUsedRange: (valuesOnly) => range(...(used(valuesOnly) ?? [0, 0, 1, 1])),
    GetUsedRangeOrNullObject: (valuesOnly) => used(valuesOnly) && range(...used(valuesOnly)!),
    Activate: () => host.select(sheet, [0, 0, 1, 1]),
    Delete() {
      if (host.isStructureProtected) fail("AccessDenied");
      host.sheets = host.sheets.filter((other) => other !== sheet);
      if (host.active === sheet) host.select(host.sheets[0], [0, 0, 1, 1]);
    },
    Charts: {
      Add(type, source) {
        sheet.checkWritable();
        sheet.charts.push({ type, values: source.Address });
        return chartObject(sheet, sheet.charts.at(-1));
      },
      GetItemOrNullObject(name) {
        const chart = sheet.charts.find(({ Name }) => Name === name);
        return chart ? chartObject(sheet, chart) : null;
      },
    },
  };
}

/** The workbook as the client library sees it: the API's names, in PascalCase. */
export function workbookObject(host) {
  const sheets = () => host.sheets as Sheet[];
  return {
    GetSelectedRanges: () => ({
      Areas: {
        items: host.selection.map((area: [number, number, number, number]) => new Range(host, host.active, ...area)),
      },
    }),
    Tables: { GetItem: (id) => host.tables.find(({ Id }) => Id === id) ?? fail("ItemNotFound") },
    Worksheets: {
      get items() {
        return sheets().map((sheet) => sheetObject(host, sheet));
      },
      GetActiveWorksheet: () => sheetObject(host, host.active),
      GetItem: (key) =>
        sheetObject(host, sheets().find(({ id, name }) => id === key || name === key) ?? fail("ItemNotFound")),
      GetItemOrNullObject(key) {
        const sheet = sheets().find(({ id, name }) => id === key || name === key);
        return sheet ? sheetObject(host, sheet) : null;
      },
      Add(name) {
        if (host.isStructureProtected) fail("AccessDenied");
        if (!/^(?!')[^\\/?*[\]:]{1,31}$/.test(name) || name.endsWith("'") || /^history$/i.test(name)) {
          fail("InvalidArgument");
        }
        if (sheets().some((sheet) => sheet.name.toLowerCase() === name.toLowerCase())) fail("ItemAlreadyExists");
        return sheetObject(host, host.addSheet(name));
      },
    },
  };
}
