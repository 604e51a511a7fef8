import { ROW_SIGNS } from "../../src/roster/table/row-signs";
import { classRows, read } from "../support/data";
import { LABELLED } from "./labelled";
import { factsOf } from "./labelled/label";

test.each(LABELLED)("a list is read as labelled: $title", async (list) => {
  expect(factsOf(await list.read())).toMatchObject(list.right);
});

test("a row that is left out names the one sign that decided", () => {
  const { leftOutRows } = read([...classRows(8), ["Total", "", 1, 2], ["Source: office"]]);
  expect(leftOutRows.map(({ sign }) => sign)).toEqual(["says Total", "has one text alone: a footnote"]);
  expect(new Set(ROW_SIGNS.map(({ name }) => name)).size).toBe(ROW_SIGNS.length);
});
