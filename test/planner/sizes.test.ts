import fc from "fast-check";
import { parseNames } from "../../src/planner/group-names";
import { describeBounds, parseSizes, resolveSizes } from "../../src/planner/sizes";
import { classRows, groupsOf, worded } from "../support/data";
import { runs } from "../support/problems";

test.each([
  [27, { groups: 8 }, "3 groups of 4 and 5 groups of 3"],
  [105, { size: 4 }, "1 group of 5 and 25 groups of 4"],
  [7, { size: 2 }, "1 group of 3 and 2 groups of 2"],
  [13, { min: 4, max: 6 }, "1 group of 5 and 2 groups of 4"],
  [30, { min: 4, max: 6 }, "6 groups of 4 to 6"],
  [11, { max: 4 }, "2 groups of 4 and 1 group of 3"],
  [14, { each: parseSizes("4, 4, 5-7") }, "1 group of 6 and 2 groups of 4"],
])("%i people with %j make %s", (count, request, sentence) => {
  expect(worded(describeBounds(resolveSizes(request, count), count))).toBe(sentence);
});

test.each([
  [
    27,
    { groups: 4, max: 5 },
    "4 groups of at most 5 hold 4 × 5 = 20 people, but there are 27. Try 6 groups, or a maximum of 7.",
  ],
  [
    27,
    { groups: 8, min: 4, max: 6 },
    "8 groups of at least 4 need 8 × 4 = 32 people, but there are 27. Try 6 groups, or a minimum of 3.",
  ],
  [
    7,
    { min: 4, max: 6 },
    "1 group would hold at most 6, and 2 would need at least 8. Try groups of 3 to 6, or of 4 to 7.",
  ],
  [5, { groups: 9 }, "but there are 5. Try 5 groups."],
  [5, { size: 9 }, "The largest size that works is 5."],
  [20, { each: parseSizes("4,4,5-7") }, "at most 4 + 4 + 7 = 15 people, but there are 20. Raise them by 5 in all."],
  [9, { min: 5, max: 3 }, "Try 3 to 5."],
  [9, { size: 2.5 }, "whole number"],
  [9, { size: 3, groups: 3 }, "not both"],
])("%i people with %j are refused", (count, request, sentence) => {
  expect(() => resolveSizes(request, count)).toThrow(sentence);
});

test("common bounds are refused exactly when no number of groups fits", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 60 }), fc.integer({ min: 1, max: 12 }), fc.nat(4), (count, min, slack) => {
      const request = { min, max: min + slack };
      const fits = (groups) => groups * min <= count && count <= groups * request.max;
      if (Array.from({ length: count + 1 }).some((_, groups) => fits(groups))) {
        expect(fits(resolveSizes(request, count).length)).toBe(true);
      } else expect(() => resolveSizes(request, count)).toThrow();
    }),
    runs(300),
  );
});

test("13 people in groups of 4 to 6 make 5, 4, 4", async () => {
  const { rounds } = await groupsOf(classRows(13), { sizes: { min: 4, max: 6 } });
  expect(rounds[0].members.map(({ length }) => length)).toEqual([5, 4, 4]);
});

test("with free sizes, total goes to the bounds and average does not", async () => {
  const sizesFor = async (objective) =>
    (await groupsOf(classRows(40), { sizes: { groups: 4, min: 2, max: 34 }, objective })).rounds[0].members.map(
      ({ length }) => length,
    );
  expect(await sizesFor("total")).toEqual([34, 2, 2, 2]);
  expect((await sizesFor("average"))[0]).toBeLessThan(30);
});

test.each([",", "，", "、", "،"])("names and sizes may be typed with %s between them", (comma) => {
  expect(parseNames(["甲", "乙"].join(comma))).toEqual(["甲", "乙"]);
  expect(parseSizes(["4", "5"].join(comma))).toEqual([4, 5].map((size) => ({ min: size, max: size })));
});
