import type { SideBand } from "../../network/scheme.js";
import { NO_ROUTER, type Topology } from "../../topology/topology.js";
import { DelayLine } from "./delay-line.js";

/**
 * Samples a signal of each live output once a cycle, and keeps the recent samples. A router with no flit and no
 * raised signal is left alone until a flit arrives or it is woken.
 */
export class OutputPoller implements SideBand {
  private readonly samples: DelayLine;
  private readonly flits: Int32Array;
  private readonly awake: Uint8Array;
  private wireChanges = 0;

  constructor(
    private readonly topology: Topology,
    longestDelay: number,
    private readonly sample: (router: number, port: number) => number,
    /** What other routers are told of a sample. */
    private readonly onWire = (sample: number): number => sample,
  ) {
    this.samples = new DelayLine(topology.routerCount * topology.linkPorts, longestDelay);
    this.flits = new Int32Array(topology.routerCount);
    this.awake = new Uint8Array(topology.routerCount);
  }

  read(router: number, port: number, age: number): number {
    return this.samples.ago(age, router * this.topology.linkPorts + port);
  }

  wake(router: number): void {
    this.awake[router] = 1;
  }

  flitArrived(router: number): void {
    this.flits[router]++;
    this.wake(router);
  }

  flitLeft(router: number): void {
    this.flits[router]--;
  }

  tick(): void {
    const { awake } = this;
    for (let router = 0; router < awake.length; router++) if (awake[router] !== 0) this.poll(router);
    this.samples.tick();
  }

  updates(): number {
    return this.wireChanges;
  }

  settled(): boolean {
    return this.samples.settled();
  }

  private poll(router: number): void {
    const { topology } = this;
    let activity = this.flits[router];
    for (let port = 0; port < topology.linkPorts; port++) {
      if (topology.neighbour(router, port) === NO_ROUTER) continue;
      const value = this.sample(router, port);
      const output = router * topology.linkPorts + port;
      const before = this.samples.now(output);
      if (value !== before && this.onWire(value) !== this.onWire(before)) this.wireChanges++;
      this.samples.set(output, value);
      activity |= value;
    }
    this.awake[router] = Number(activity !== 0);
  }
}
