import classList from "../../examples/class.csv";
import distanceTable from "../../examples/distances.csv";
import projectChoices from "../../examples/projects.csv";
import staffList from "../../examples/staff.csv";
import yearGroup from "../../examples/year-group.csv";
import { format } from "../common/language";
import { type Text, message } from "../common/message";
import type { SheetContent } from "../common/sheet-content";

export interface Sample extends SheetContent {
  name: string;
}

/** The examples have a title, a header and no quoted cells, so Excel's bundle needs no csv parser for them. */
function toSample(name: Text, csv: string): Sample {
  const entries = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
  const columnWidths = entries[1].map(
    (_, column) => 3 + Math.max(...entries.slice(1).map((row) => String(row[column]).length)),
  );
  const header = {
    area: { top: 1, left: 0, height: 1, width: columnWidths.length },
    style: { bold: true, fill: "#E7F4EC", fontColor: "#242424" },
  };
  return {
    get name() {
      return format(name);
    },
    entries,
    layout: { styles: [header], columnWidths },
  };
}

export const SAMPLES = {
  class: toSample(message("Sample class"), classList),
  yearGroup: toSample(message("Sample year group"), yearGroup),
  projects: toSample(message("Sample projects"), projectChoices),
  staff: toSample(message("Sample staff"), staffList),
  distances: toSample(message("Sample distances"), distanceTable),
};
