import { expect, test } from "vitest";
import { run } from "../../src/simulation/run.js";
import { cohmesh, cohmeshJson } from "../support/cli.js";
import { scratchFile } from "../support/files.js";
import { replay } from "../support/replay.js";

const HEADER = "cycle,src,dst,flits\n";
const ZERO = {
  bufferWritePerBit: 0,
  bufferReadPerBit: 0,
  crossbarPerBit: 0,
  linkPerBit: 0,
  verticalLinkPerBit: 0,
  grant: 0,
  sideBandUpdate: 0,
};

test("a path multicast reads each flit once in each router, and crosses twice where it delivers", async () => {
  const { result } = await replay(`${HEADER}0,5,1|2|31|21|47,5\n`, { mesh: "4x4x3", scheme: "tbp" });
  // The paper's two paths have 14 and 3 links, two of them vertical, through 19 routers, and make 5 deliveries.
  expect(result.energy.events).toEqual({
    bufferWrites: 19 * 5,
    bufferReads: 19 * 5,
    crossbarFlits: 22 * 5,
    grants: 22 * 5 + 22,
    linkFlits: 15 * 5,
    verticalLinkFlits: 2 * 5,
    sideBandUpdates: 0,
  });
});

test("the branches of a tree share a read", async () => {
  const { result } = await replay(`${HEADER}0,4,0|2,2\n`, { mesh: "3x3", scheme: "xy-tree" });
  expect(result.energy.events).toMatchObject({ bufferWrites: 10, bufferReads: 10, crossbarFlits: 12, linkFlits: 8 });
});

test("side-band updates and learning packets are counted", async () => {
  const events = async (scheme: string) =>
    (await replay(`${HEADER}0,0,2,1\n`, { mesh: "3x2", scheme })).result.energy.events;
  // The flit raises and lowers a queue's count in each of three routers.
  expect((await events("dyxy")).sideBandUpdates).toBe(6);
  // One flit raises no flag, and `local` has no wires.
  for (const scheme of ["hamum", "fast", "local"]) expect((await events(scheme)).sideBandUpdates).toBe(0);
  // Two routers each answer the one before with a flit.
  expect(await events("qrouting")).toMatchObject({ linkFlits: 2 + 2, bufferReads: 3 });
});

test.each([true, false])("energy, mean and peak power follow the table, with skipIdle %s", async (skipIdle) => {
  const energy = { ...ZERO, linkPerBit: 0.25, clockMhz: 2000, source: "made up" };
  const { result } = await replay(`${HEADER}0,0,1,1\n500,0,1,3\n990,1,0,1\n`, {
    mesh: "2x1",
    flitBytes: 1,
    powerWindow: 50,
    skipIdle,
    energy,
  });
  // Five flits of 2 pJ in 1,000 cycles of half a nanosecond; three of them within 50 cycles.
  expect([result.cycles, result.energy]).toMatchObject([
    1000,
    { picojoules: 10, parts: { links: 10, buffers: 0 }, meanMilliwatts: 0.02, peakMilliwatts: 0.24 },
  ]);
});

test("link events agree with the links' own counts under load", async () => {
  const { energy, links } = await run({
    traffic: "uniform",
    mesh: "3x3x3",
    scheme: "arp",
    multicastShare: 0.2,
    cycles: 1000,
  });
  expect(energy.events.linkFlits + energy.events.verticalLinkFlits).toBe(
    links.reduce((sum, { flits }) => sum + flits, 0),
  );
  expect(energy.events.bufferReads).toBe(energy.events.bufferWrites);
});

test("--energy replaces entries, says that others remain, and refuses a misspelt one", () => {
  const flags = ["run", "--traffic", "uniform", "--cycles", "100", "--energy"];
  const { config, energy } = cohmeshJson([...flags, scratchFile("e.yaml", "source: our layout\nlinkPerBit: 0\n")]);
  expect([config.energy.source, energy.parts.links]).toEqual([
    expect.stringMatching(/^our layout; other entries .*Noxim/),
    0,
  ]);
  expect(cohmesh([...flags, scratchFile("e.yaml", "linkPerBits: 1\n")]).stderr).toContain('Did you mean "linkPerBit"?');
});

test("a congestion flag counts when it rises and when it falls", async () => {
  // The second flit reaches router 1 a cycle after the head, which is still there; from then on one leaves for each that comes.
  const settings = { mesh: "2x2", scheme: "hamum", arbiter: "rr", vcs: 1, congestionThreshold: 0.25 };
  const { result } = await replay(`${HEADER}0,0,1,4\n`, settings);
  expect(result.energy.events.sideBandUpdates).toBe(2);
});
