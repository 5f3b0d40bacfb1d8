import type { Topology } from "../topology/topology.js";
import type { SideBand } from "./scheme.js";
import { type EventCounts, eventCounts } from "./seam.js";

/** How the busiest stretch of a run is found. */
export interface Metering {
  /** Windows begin at multiples of this many cycles. */
  readonly windowCycles: number;
  cost(events: EventCounts): number;
}

/** Counts the events that cost energy, over the run and in its costliest window. */
export class Activity {
  /** Flits through the crossbars, by link port. Ejection counts as port `linkPorts`. */
  readonly flitsByPort: Float64Array;
  bufferWrites = 0;
  /** Flits through a crossbar that took no read of their own: further copies of one flit, and control flits. */
  unreadFlits = 0;
  vcGrants = 0;
  neighbourReadings = 0;
  sideBands: readonly SideBand[] = [];
  windowEnd = 0;
  private beforeWindow = eventCounts(() => 0);
  private busiest = this.beforeWindow;

  constructor(
    private readonly topology: Topology,
    private readonly metering: Metering,
  ) {
    this.flitsByPort = new Float64Array(topology.linkPorts + 1);
  }

  /** Call before simulating a cycle at or after `windowEnd`. */
  openWindow(cycle: number): void {
    const { windowCycles } = this.metering;
    const total = this.total();
    this.busiest = this.busiestWindow(total);
    this.beforeWindow = total;
    this.windowEnd = cycle - (cycle % windowCycles) + windowCycles;
  }

  total(): EventCounts {
    const { topology, flitsByPort } = this;
    let linkFlits = 0;
    let verticalLinkFlits = 0;
    for (let port = 0; port < topology.linkPorts; port++) {
      if (topology.isVertical(port)) verticalLinkFlits += flitsByPort[port];
      else linkFlits += flitsByPort[port];
    }
    const crossbarFlits = linkFlits + verticalLinkFlits + flitsByPort[topology.linkPorts];
    return {
      bufferWrites: this.bufferWrites,
      bufferReads: crossbarFlits - this.unreadFlits,
      crossbarFlits,
      grants: crossbarFlits + this.vcGrants,
      linkFlits,
      verticalLinkFlits,
      sideBandUpdates: this.sideBands.reduce((sum, band) => sum + (band.updates?.() ?? 0), this.neighbourReadings),
    };
  }

  busiestWindow(total = this.total()): EventCounts {
    const { beforeWindow: before, metering, busiest } = this;
    const current: EventCounts = {
      bufferWrites: total.bufferWrites - before.bufferWrites,
      bufferReads: total.bufferReads - before.bufferReads,
      crossbarFlits: total.crossbarFlits - before.crossbarFlits,
      grants: total.grants - before.grants,
      linkFlits: total.linkFlits - before.linkFlits,
      verticalLinkFlits: total.verticalLinkFlits - before.verticalLinkFlits,
      sideBandUpdates: total.sideBandUpdates - before.sideBandUpdates,
    };
    return metering.cost(current) > metering.cost(busiest) ? current : busiest;
  }
}
