import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { gridOf } from "../../src/experiment/grid.js";
import { layerPlans, parsePlan, readPlanFile } from "../../src/experiment/plan.js";
import { scratchFile } from "../support/files.js";

const planOf = (given: object) => parsePlan(given, (...path) => path.join("."));
const axesOf = (given: object) =>
  Object.fromEntries(planOf(given).axes.map(({ name, values }) => [name, values.map(({ label }) => label)]));
const settingsOf = async (given: object) =>
  (await gridOf(planOf({ traffic: "uniform", ...given }), [])).map(({ settings }) => settings);

test("lists and ranges are axes, without floating-point dust", () => {
  expect(
    axesOf({ rate: "0.1:0.3:0.1", Buffer: [4, "6:7"], vcs: "2,4", "packet-flits": "1,3-8", seed: 7, seeds: 2 }),
  ).toEqual({
    rate: [0.1, 0.2, 0.3],
    buffer: [4, 6, 7],
    vcs: [2, 4],
    packetFlits: [1, "3-8"],
    seed: [7, 8],
  });
});

test("a setting that is a list, or a weighted mix, is one value unless it is under vary", () => {
  expect(planOf({ faults: ["0-1", "2-3"], packetFlits: "1:0.8,5:0.2" })).toMatchObject({
    axes: [],
    settings: { faults: ["0-1", "2-3"] },
  });
  expect(axesOf({ vary: { faults: ["none", "0-1", ["0-1", "2-3"]], vcs: ["2,4,2"] } })).toEqual({
    faults: ["none", "0-1", "0-1,2-3"],
    vcs: ["2,4,2"],
  });
});

test.each([
  [{ rate: "0.1:0.3" }, 'rate: "0.1:0.3" is not a range'],
  [{ rate: "0:1:0" }, "is not a range"],
  [{ seed: "1:1000000000" }, "more than 100,000 values"],
  [{ vcs: "2,4,2" }, "--vary 'vcs=2,4,2'"],
  [{ rate: [] }, "lists no value"],
  [{ rate: [0.1, 2] }, "rate: expected a number from 0 to 1"],
  [{ saturaton: true }, 'Did you mean "saturation"?'],
  [{ vary: { bufer: [1, 2] } }, 'Did you mean "buffer"?'],
  [{ buffer: 4, vary: { buffer: [1, 2] } }, "given twice"],
  [{ vary: { latency: { a: {} } } }, "cannot name an axis"],
])("%j is refused", (given, message) => {
  expect(() => planOf(given)).toThrow(message);
});

test("a file's traces lie beside it, and its errors have a line", async () => {
  const path = scratchFile("s.yaml", "traces:\n  whole: a.csv\n  cores: [b0, b1]\n");
  const beside = (name: string) => join(dirname(path), name);
  expect((await readPlanFile(path)).traces).toEqual([
    { label: "whole", paths: [beside("a.csv")] },
    { label: "cores", paths: [beside("b0"), beside("b1")] },
  ]);
  await expect(readPlanFile(scratchFile("s.yaml", "vary:\n  router:\n    big:\n      vcs: many\n"))).rejects.toThrow(
    "s.yaml:4: vcs: expected",
  );
});

test("flags replace a file's values and axes", () => {
  const { settings, axes } = layerPlans(
    planOf({ buffer: [2, 4], rate: 0.1, vcs: [1, 2] }),
    planOf({ buffer: 8, rate: [0.2, 0.3] }),
  );
  expect([settings, axes.map(({ name }) => name)]).toEqual([{ buffer: 8 }, ["vcs", "rate"]]);
});

test("every scheme keeps the plan's arbiter, and a misspelt one stops the sweep before it starts", async () => {
  expect(await settingsOf({ scheme: "xy,dyxy", arbiter: "fcfs" })).toMatchObject([
    { arbiter: "fcfs" },
    { arbiter: "fcfs" },
  ]);
  await expect(settingsOf({ scheme: "xy,dyxx" })).rejects.toThrow('Did you mean "dyxy"?');
  await expect(settingsOf({ seed: "1:1000", buffer: "1:1000" })).rejects.toThrow("1,000,000 points");
});
