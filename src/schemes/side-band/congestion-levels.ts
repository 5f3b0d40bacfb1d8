import { lowestBit } from "../../base/bits.js";
import { MAX_VCS } from "../../network/options.js";
import type { RouterView, SideBand } from "../../network/scheme.js";
import type { Topology } from "../../topology/topology.js";
import type { RouterContext } from "../definitions.js";
import { DelayLine } from "./delay-line.js";

/** Four flits of six. */
export const LEVEL_THRESHOLD = 0.66;
/** Cycles for a level to reach a router through their common hub, and through one more hub or a vertical link. */
export const NEAR_AGE = 2;
export const FAR_AGE = 3;

const ALL_FULL = 0b1111;

/**
 * Each router's congestion level: its input buffers that were full at each of their last four events. An event is a
 * cycle in which a flit enters or leaves, and full means at or above the congestion threshold.
 */
export class CongestionLevels implements SideBand {
  private readonly view: RouterView;
  private readonly topology: Topology;
  private readonly inputPorts: number;
  private readonly fullFlits: number;
  /** By input, numbered `router * inputPorts + port`, and VC: the buffer's shift register. */
  private readonly histories: Uint8Array;
  /** By input, the VCs that have had an event since the last tick; and a list of the inputs that have any. */
  private readonly eventVcs: Int32Array;
  private readonly eventInputs: Int32Array;
  private eventCount = 0;
  private readonly levels: DelayLine;
  private readonly fullVcs: DelayLine;

  constructor({ topology, view, config }: RouterContext) {
    this.view = view;
    this.topology = topology;
    this.inputPorts = topology.linkPorts + topology.nodesPerRouter;
    // The margin keeps a product such as 0.7 × 10 from rounding up to 8.
    this.fullFlits = Math.max(1, Math.ceil(config.congestionThreshold * view.bufferFlits - 1e-9));
    const inputs = topology.routerCount * this.inputPorts;
    this.histories = new Uint8Array(inputs * MAX_VCS);
    this.eventVcs = new Int32Array(inputs);
    this.eventInputs = new Int32Array(inputs);
    this.levels = new DelayLine(topology.routerCount, FAR_AGE);
    this.fullVcs = new DelayLine(inputs, 1);
  }

  level(router: number, age: number): number {
    return this.levels.ago(age, router);
  }

  /** Whether any of these VCs behind a live output was short of full a cycle ago. */
  isAvailable(router: number, port: number, vcs: number): boolean {
    const { topology } = this;
    const input = topology.neighbour(router, port) * this.inputPorts + topology.arrivalPort(router, port);
    return (vcs & ~this.fullVcs.ago(1, input)) !== 0;
  }

  flitArrived(router: number, inputPort: number, vc: number): void {
    const input = router * this.inputPorts + inputPort;
    if (this.eventVcs[input] === 0) this.eventInputs[this.eventCount++] = input;
    this.eventVcs[input] |= 1 << vc;
  }

  flitLeft(router: number, inputPort: number, vc: number): void {
    this.flitArrived(router, inputPort, vc);
  }

  tick(): void {
    while (this.eventCount > 0) {
      const input = this.eventInputs[--this.eventCount];
      for (let rest = this.eventVcs[input]; rest !== 0; rest &= rest - 1) this.sample(input, lowestBit(rest));
      this.eventVcs[input] = 0;
    }
    this.levels.tick();
    this.fullVcs.tick();
  }

  updates(): number {
    return this.levels.updates + this.fullVcs.updates;
  }

  settled(): boolean {
    return this.eventCount === 0 && this.levels.settled() && this.fullVcs.settled();
  }

  private sample(input: number, vc: number): void {
    const { levels, fullVcs, inputPorts } = this;
    const router = Math.floor(input / inputPorts);
    const isFull = this.view.occupancy(router, input % inputPorts, 1 << vc) >= this.fullFlits;
    const before = this.histories[input * MAX_VCS + vc];
    const after = ((before << 1) | Number(isFull)) & ALL_FULL;
    if (after === before) return;
    this.histories[input * MAX_VCS + vc] = after;
    fullVcs.set(input, (fullVcs.now(input) & ~(1 << vc)) | (Number(isFull) << vc));
    levels.set(router, levels.now(router) + Number(after === ALL_FULL) - Number(before === ALL_FULL));
  }
}
