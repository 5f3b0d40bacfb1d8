/**
 * The analytical models of Ebrahimi et al., "Path-Based Partitioning Methods for 3D Networks-on-Chip with Minimal
 * Adaptive Routing" (2014). They ignore shortcuts and contention, so they are no check on simulated latency.
 */
import { InputError } from "../base/errors.js";
import { counted } from "../base/text.js";
import { range } from "../config/values.js";
import { parseShape } from "../topology/grid.js";
import { meanOf } from "./intervals.js";

export interface ModelOptions {
  readonly mesh: string;
  readonly destinations?: number | undefined;
  readonly packetFlits?: number | undefined;
  /** Round the start-up and hop figures to whole numbers before using them, as the paper's tables do. */
  readonly rounded?: boolean | undefined;
}

/** What holds for a broadcast, averaged over all sources. */
interface BroadcastFigures {
  readonly startupPackets: number;
  readonly meanHops: number;
  readonly maxHops: number;
}

export interface SchemeModel extends BroadcastFigures {
  readonly scheme: string;
  readonly startupPacketsForDestinations: number;
  /** In cycles: at a load of 1%, and for the hundredth message at 10%. */
  readonly startupLatency: { readonly light: number; readonly loaded: number };
  readonly totalLatency: { readonly light: number; readonly loaded: number };
}

export interface PartitionModel {
  readonly schema: 1;
  readonly mesh: string;
  readonly destinations: number;
  readonly packetFlits: number;
  readonly rounded: boolean;
  /** Over all pairs of nodes, a node with itself included. */
  readonly meanUnicastHops: number;
  readonly schemes: readonly SchemeModel[];
}

const HOP_CYCLES = { light: 3, loaded: 6 };
const LOADED = { percent: 10, message: 100 };

/** The mean distance between two of so many nodes in a line. */
function lineDistance(nodes: number): number {
  return (nodes ** 2 - 1) / (3 * nodes);
}

/** How many equally likely partitions are expected to hold a destination. */
export function partitionsHit(partitions: number, destinations: number): number {
  return partitions * (1 - (1 - 1 / partitions) ** destinations);
}

export function partitionModel({ mesh, destinations, packetFlits = 5, rounded = false }: ModelOptions): PartitionModel {
  const sides = parseShape(mesh);
  const [width] = sides;
  const nodes = sides.reduce((product, side) => product * side);
  const count = destinations ?? Math.max(1, Math.min(8, nodes - 1));
  if (!Number.isInteger(count) || count < 1 || count >= nodes) {
    throw new InputError(
      `--destinations ${count}: the ${mesh} mesh has ${counted(nodes - 1, "other node")} to choose from.`,
    );
  }
  if (!Number.isInteger(packetFlits) || packetFlits < 1)
    throw new InputError(`--packet-flits ${packetFlits}: the model takes one whole size.`);
  const round = rounded ? Math.round : Number;
  const broadcasts = { tbp: twoBlock(nodes), vbp: verticalBlock(nodes, width), rp: recursive(nodes, width) };
  const schemes = Object.entries(broadcasts).map(([scheme, figures]): SchemeModel => {
    const partitions = round(figures.startupPackets);
    const meanHops = round(figures.meanHops);
    const packets = round(partitionsHit(partitions, count));
    const light = (packets - 1) * packetFlits;
    const loaded = light + (LOADED.message - 1) * Math.max(0, light - (100 - LOADED.percent));
    return {
      scheme,
      startupPackets: partitions,
      startupPacketsForDestinations: packets,
      meanHops,
      maxHops: round(figures.maxHops),
      startupLatency: { light, loaded },
      totalLatency: { light: HOP_CYCLES.light * meanHops + light, loaded: HOP_CYCLES.loaded * meanHops + loaded },
    };
  });
  const meanUnicastHops = sides.reduce((sum, side) => sum + lineDistance(side), 0);
  return { schema: 1, mesh: sides.join("x"), destinations: count, packetFlits, rounded, meanUnicastHops, schemes };
}

function twoBlock(nodes: number): BroadcastFigures {
  const maxHops = nodes % 2 === 0 ? (3 * nodes - 2) / 4 : (3 * nodes ** 2 - 2 * nodes - 1) / (4 * nodes);
  return { startupPackets: 2, meanHops: lineDistance(nodes), maxHops };
}

function verticalBlock(nodes: number, width: number): BroadcastFigures {
  const plane = nodes / width;
  return {
    startupPackets: (2 * width ** 2 * plane - width ** 2 - width) / nodes,
    meanHops: lineDistance(width) + lineDistance(plane),
    maxHops: meanOverSources(nodes, (low, high) => Math.ceil(Math.max(low, high) / width)) + lineDistance(width),
  };
}

function recursive(nodes: number, width: number): BroadcastFigures {
  const plane = nodes / width;
  const halving = (
    whole: (size: number) => number,
    join: (a: number, b: number) => number,
  ): ((size: number) => number) =>
    function figure(size): number {
      if (size === 0) return 0;
      return size <= plane ? whole(size) : join(figure(Math.floor(size / 2)), figure(Math.ceil(size / 2)));
    };
  const packets = halving(
    () => 1,
    (a, b) => a + b,
  );
  const meanPath = halving(
    (size) => (size + 1) / 2,
    (a, b) => (a + b) / 2,
  );
  // The paper's equation 18 has (size + 1) / 2 here too, which does not give its table.
  const longestPath = halving((size) => size, Math.max);
  return {
    startupPackets: meanOverSources(nodes, (low, high) => packets(low) + packets(high)),
    meanHops: meanOverSources(nodes, meanPath) + lineDistance(width),
    maxHops: meanOverSources(nodes, (low, high) => Math.max(longestPath(low), longestPath(high))) + lineDistance(width),
  };
}

/** `figure` gets the numbers of nodes with lower and with higher labels than the source's. */
function meanOverSources(nodes: number, figure: (low: number, high: number) => number): number {
  return meanOf(range(1, nodes).map((label) => figure(label - 1, nodes - label)));
}
