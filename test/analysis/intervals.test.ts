import { expect, test } from "vitest";
import { estimateOf, studentQuantile } from "../../src/analysis/intervals.js";

test.each([
  [1, 12.706],
  [2, 4.303],
  [3, 3.182],
  [4, 2.776],
  [9, 2.262],
  [30, 2.042],
  [1000, 1.962],
])("with %i degrees of freedom, t is the tables' %f", (freedom, t) => {
  expect(studentQuantile(freedom)).toBeCloseTo(t, 3);
});

test("an interval is t standard errors either way, and one sample has none", () => {
  // The standard deviation is 2, so the reach is 4.303 × 2 / √3.
  expect(estimateOf([8, 10, 12])).toEqual({
    mean: 10,
    low: expect.closeTo(5.032, 2),
    high: expect.closeTo(14.968, 2),
    samples: 3,
  });
  expect(estimateOf([8])).toEqual({ mean: 8, low: null, high: null, samples: 1 });
});
