import type { SideBand } from "../../network/scheme.js";
import type { Topology } from "../../topology/topology.js";
import { DelayLine } from "./delay-line.js";

/** The flits in each input port, over all its VCs, as other routers hear of them. */
export class QueueWatch implements SideBand {
  private readonly inputPorts: number;
  private readonly flits: DelayLine;

  constructor(
    private readonly topology: Topology,
    longestDelay = 1,
  ) {
    this.inputPorts = topology.linkPorts + topology.nodesPerRouter;
    this.flits = new DelayLine(topology.routerCount * this.inputPorts, longestDelay);
  }

  /** In the input port that a live output feeds. */
  queue(router: number, port: number, age = 1): number {
    const { topology } = this;
    return this.flits.ago(age, topology.neighbour(router, port) * this.inputPorts + topology.arrivalPort(router, port));
  }

  /** In all input ports of the router behind a live output, a cycle ago. */
  neighbourLoad(router: number, port: number): number {
    const first = this.topology.neighbour(router, port) * this.inputPorts;
    let load = 0;
    for (let input = first; input < first + this.inputPorts; input++) load += this.flits.ago(1, input);
    return load;
  }

  flitArrived(router: number, inputPort: number): void {
    this.count(router * this.inputPorts + inputPort, 1);
  }

  flitLeft(router: number, inputPort: number): void {
    this.count(router * this.inputPorts + inputPort, -1);
  }

  tick(): void {
    this.flits.tick();
  }

  updates(): number {
    return this.flits.updates;
  }

  settled(): boolean {
    return this.flits.settled();
  }

  private count(input: number, change: number): void {
    this.flits.set(input, this.flits.now(input) + change);
  }
}
