import { lowestBit } from "../../base/bits.js";
import type { Head, PacketHead, SideBand } from "../../network/scheme.js";
import type { Mesh } from "../../topology/mesh.js";
import { BEARING_COUNT, bearingOfOffset, offsetOfBearing } from "../bearings.js";
import { type OutputModel, outputOf, productiveOutputs } from "../outputs.js";

const OUTPUT_SLOTS = 8;
const ENTRIES_A_ROUTER = BEARING_COUNT * OUTPUT_SLOTS;
const MAX_Q = 15;
const DETOUR_FLOOR = 8;

/** By bearing and output, the value at which an entry starts and below which it never falls. */
const FLOORS = Uint8Array.from({ length: ENTRIES_A_ROUTER }, (_, entry) => {
  const minimal = productiveOutputs(...offsetOfBearing(Math.floor(entry / OUTPUT_SLOTS)));
  return minimal & (1 << (entry % OUTPUT_SLOTS)) ? 0 : DETOUR_FLOOR;
});

/** A wait in two bits. */
function waitCode(cycles: number, meanFlits: number): number {
  return cycles <= 3 * meanFlits ? 0 : cycles <= 9 * meanFlits ? 1 : cycles <= 27 * meanFlits ? 2 : 3;
}

/**
 * HARAQ's estimates of the congestion towards each bearing by each output. When a head leaves a router, that router
 * sends the one before it the head's wait plus its own best estimate, which arrives in the next cycle.
 */
export class BearingQTable implements SideBand {
  private readonly values: Uint8Array;
  private readonly packetsSeen: Float64Array;
  private readonly flitsSeen: Float64Array;
  /** The estimates on the wires, each `entry × 16 + estimate`. The array only grows. */
  private readonly reports: number[] = [];
  private reportCount = 0;
  private reportsSent = 0;

  /** With `messageFlits` 0, each router uses the mean length of the packets that it has forwarded. */
  constructor(
    private readonly mesh: Mesh,
    private readonly model: OutputModel,
    private readonly messageFlits: number,
  ) {
    this.values = Uint8Array.from(
      { length: mesh.routerCount * ENTRIES_A_ROUTER },
      (_, entry) => FLOORS[entry % ENTRIES_A_ROUTER],
    );
    this.packetsSeen = new Float64Array(mesh.routerCount);
    this.flitsSeen = new Float64Array(mesh.routerCount);
  }

  readonly estimate = ({ router, target }: Head, output: number): number =>
    this.values[this.entryOf(router, target, output)];

  updates(): number {
    return this.reportsSent;
  }

  settled(): boolean {
    return this.reportCount === 0;
  }

  tick(): void {
    const { values, reports } = this;
    for (let index = 0; index < this.reportCount; index++) {
      const entry = reports[index] >> 4;
      values[entry] = Math.max(FLOORS[entry % ENTRIES_A_ROUTER], (values[entry] + (reports[index] & MAX_Q)) >> 1);
    }
    this.reportsSent += this.reportCount;
    this.reportCount = 0;
  }

  headLeft(head: PacketHead, _outputPort: number, waited: number): void {
    const { mesh } = this;
    const { router, inputPort, target } = head;
    this.packetsSeen[router]++;
    this.flitsSeen[router] += head.flits;
    if (inputPort >= mesh.linkPorts) return;
    const meanFlits = this.messageFlits || this.flitsSeen[router] / this.packetsSeen[router];
    const estimate = Math.min(MAX_Q, waitCode(waited, meanFlits) + (router === target ? 0 : this.bestEstimate(head)));
    const output = outputOf(mesh.arrivalPort(router, inputPort), head.inputVc);
    this.reports[this.reportCount++] =
      (this.entryOf(mesh.neighbour(router, inputPort), target, output) << 4) | estimate;
  }

  private bestEstimate(head: Head): number {
    let best = MAX_Q;
    for (let rest = this.model.legal(head); rest !== 0; rest &= rest - 1) {
      best = Math.min(best, this.estimate(head, rest & -rest));
    }
    return best;
  }

  private entryOf(router: number, target: number, output: number): number {
    const { x, y } = this.mesh;
    const bearing = bearingOfOffset(x[target] - x[router], y[target] - y[router]);
    return router * ENTRIES_A_ROUTER + bearing * OUTPUT_SLOTS + lowestBit(output);
  }
}
