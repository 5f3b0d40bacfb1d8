import { expect, test } from "vitest";
import { partitionModel } from "../../src/analysis/partition-model.js";
import { cohmesh, cohmeshJson } from "../support/cli.js";

const figuresOf = (scheme: string, options: Parameters<typeof partitionModel>[0]) =>
  partitionModel(options).schemes.find((each) => each.scheme === scheme);

test.each([
  ["tbp", "4x4x4", 2, 47.5, 21.33],
  ["tbp", "8x8x8", 2, 383.5, 170.67],
  ["vbp", "4x4x4", 7.69, 13.5, 6.56],
  ["vbp", "8x8x8", 15.86, 51, 23.95],
  ["rp", "4x4x4", 5.34, 15.03, 7.27],
  ["rp", "8x8x8", 10.69, 57.3, 26.2],
])("%s on %s has the broadcast figures that the formulas give", (scheme, mesh, ...expected) => {
  const { startupPackets, maxHops, meanHops } = figuresOf(scheme, { mesh }) ?? {};
  expect([startupPackets, maxHops, meanHops]).toEqual(expected.map((value) => expect.closeTo(value, 1.9)));
});

// The rows of the paper's tables that rest on no misprinted cell.
test.each([
  ["tbp", "4x4x4", 8, 5, [5, 5, 68, 131]],
  ["tbp", "8x8x8", 16, 10, [10, 10, 523, 1036]],
  ["vbp", "8x8x8", 8, 5, [25, 25, 97, 169]],
  ["rp", "4x4x4", 8, 5, [15, 15, 36, 57]],
  ["rp", "4x4x4", 16, 10, [40, 40, 61, 82]],
])("rounded, %s on %s to %i nodes has the printed latencies", (scheme, mesh, destinations, packetFlits, printed) => {
  const { startupLatency, totalLatency } = figuresOf(scheme, { mesh, destinations, packetFlits, rounded: true }) ?? {};
  expect([startupLatency?.light, startupLatency?.loaded, totalLatency?.light, totalLatency?.loaded]).toEqual(printed);
});

test("a start-up latency above 90 cycles accumulates over a hundred messages", () => {
  // Ten packets of 20 flits: 9 × 20 = 180, and 99 times the excess of 90.
  expect(figuresOf("vbp", { mesh: "8x8x8", destinations: 16, packetFlits: 20, rounded: true })?.startupLatency).toEqual(
    { light: 180, loaded: 9090 },
  );
});

test("an odd mesh's longest two-block path is the mean over its sources", () => {
  expect(figuresOf("tbp", { mesh: "3x3" })?.maxHops).toBeCloseTo((8 + 7 + 6 + 5 + 4 + 5 + 6 + 7 + 8) / 9);
});

test("the command prints them, and refuses more destinations than nodes", () => {
  expect(cohmeshJson(["model", "--mesh", "8x8x8"]).meanUnicastHops).toBe(7.875);
  expect(cohmesh(["model", "--mesh", "2x2", "--destinations", "4"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("3 other nodes"),
  });
});
