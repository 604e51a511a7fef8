import { plainSheet } from "../../src/files/book";
import { checkRoomForGroups } from "../../src/files/limits";

const bookOf = (rows, columns) => ({ sheets: [plainSheet("List", Array(rows).fill(Array(columns).fill(1)))] });

test("a copy with groups is refused where it would be too large, with the most rounds that fit", () => {
  expect(() => checkRoomForGroups(bookOf(40_000, 30), 40_000, 12)).not.toThrow();
  expect(() => checkRoomForGroups(bookOf(40_000, 30), 40_000, 13)).toThrow("at most 12 rounds for 40,000 people");
  expect(() => checkRoomForGroups(bookOf(50_000, 98), 50_000, 1)).not.toThrow();
  expect(() => checkRoomForGroups(bookOf(50_000, 99), 50_000, 1)).toThrow("limit of 5,000,000 cells");
});
