import type { SideBand } from "../../network/scheme.js";
import { NO_ROUTER, type Topology } from "../../topology/topology.js";
import { DelayLine } from "./delay-line.js";

/** Writes a router's signals, one for each link port. Those of absent and dead links are zero. */
export type Sampler = (router: number, signals: Int32Array) => void;

/** The sampler of a signal that is read port by port. */
export function eachLiveOutput(topology: Topology, signalOf: (router: number, port: number) => number): Sampler {
  return (router, signals) => {
    for (let port = 0; port < signals.length; port++)
      signals[port] = topology.neighbour(router, port) === NO_ROUTER ? 0 : signalOf(router, port);
  };
}

/**
 * Samples a signal of each output once a cycle, and keeps the recent samples. A router with no flit and no
 * raised signal is left alone until a flit arrives or it is woken.
 */
export class OutputPoller implements SideBand {
  private readonly samples: DelayLine;
  private readonly flits: Int32Array;
  private readonly awake: Uint8Array;
  private readonly signals: Int32Array;
  private wireChanges = 0;

  constructor(
    private readonly topology: Topology,
    longestDelay: number,
    private readonly sample: Sampler,
    /** What other routers are told of a sample. */
    private readonly onWire = (sample: number): number => sample,
  ) {
    this.samples = new DelayLine(topology.routerCount * topology.linkPorts, longestDelay);
    this.signals = new Int32Array(topology.linkPorts);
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
    const { signals, samples } = this;
    let activity = this.flits[router];
    this.sample(router, signals);
    for (let port = 0, output = router * signals.length; port < signals.length; port++, output++) {
      const value = signals[port];
      const before = samples.now(output);
      activity |= value;
      if (value === before) continue;
      if (this.onWire(value) !== this.onWire(before)) this.wireChanges++;
      samples.set(output, value);
    }
    this.awake[router] = activity === 0 ? 0 : 1;
  }
}
