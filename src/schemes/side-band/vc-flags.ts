import type { RouterView, SideBand } from "../../network/scheme.js";
import type { Topology } from "../../topology/topology.js";
import type { RouterContext } from "../definitions.js";
import { DelayLine } from "./delay-line.js";

const WIRE_CYCLES = 1;

/** A wire from each input VC to the router upstream, which is up while the VC is filled to the threshold. */
export class VcFlags implements SideBand {
  private readonly view: RouterView;
  private readonly topology: Topology;
  private readonly threshold: number;
  /** Masks of VCs, by the upstream router and its port. */
  private readonly wires: DelayLine;

  constructor({ view, topology, config }: RouterContext) {
    this.view = view;
    this.topology = topology;
    this.threshold = config.congestionThreshold;
    this.wires = new DelayLine(topology.routerCount * topology.linkPorts, WIRE_CYCLES);
  }

  /** The VCs behind an output port that the router sees flagged. */
  flaggedVcs(router: number, port: number): number {
    return this.wires.ago(WIRE_CYCLES, router * this.topology.linkPorts + port);
  }

  updates(): number {
    return this.wires.updates;
  }

  settled(): boolean {
    return this.wires.settled();
  }

  tick(): void {
    this.wires.tick();
  }

  flitArrived(router: number, inputPort: number, vc: number): void {
    this.update(router, inputPort, 1 << vc);
  }

  flitLeft(router: number, inputPort: number, vc: number): void {
    this.update(router, inputPort, 1 << vc);
  }

  private update(router: number, inputPort: number, vc: number): void {
    const { topology, view, wires } = this;
    if (inputPort >= topology.linkPorts) return;
    const wire = topology.neighbour(router, inputPort) * topology.linkPorts + topology.arrivalPort(router, inputPort);
    const flits = view.occupancy(router, inputPort, vc);
    const isFilled = flits > 0 && flits / view.bufferFlits >= this.threshold;
    wires.set(wire, isFilled ? wires.now(wire) | vc : wires.now(wire) & ~vc);
  }
}
