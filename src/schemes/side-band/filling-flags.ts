import { bitsOf, countBits } from "../../base/bits.js";
import { MAX_VCS } from "../../network/options.js";
import type { SideBand } from "../../network/scheme.js";
import type { PartOption, RouterContext } from "../definitions.js";
import { DelayLine } from "./delay-line.js";

export const FILLING_OPTIONS: Readonly<Record<string, PartOption>> = {
  rising: { default: true, summary: "a congestion flag is up only while its buffer is also gaining flits" },
};

/** Keeps a product such as 0.7 × 10 from rounding up to the next flit. */
const ROUNDING_SLACK = 1e-9;

/**
 * The congestion flags of Daneshtalab et al.: up when an input buffer has reached the threshold and holds more than
 * in the cycle before. They are heard one cycle later. One virtual network's VCs of a link count as one buffer.
 */
export class FillingFlags implements SideBand {
  private readonly linkPorts: number;
  private readonly vnets: number;
  private readonly needsRise: boolean;
  private readonly vnetOfVc = new Uint8Array(MAX_VCS);
  /** By input port and virtual network, the flits that raise the flag. */
  private readonly limits: Int32Array;
  private readonly flits: DelayLine;
  /** The only buffers whose flags can change. */
  private readonly nearlyFull = new Set<number>();
  private flagChanges = 0;

  constructor({ topology, config, view }: RouterContext) {
    const { linkPorts, routerCount } = topology;
    const { vnets, congestionThreshold } = config;
    this.linkPorts = linkPorts;
    this.vnets = vnets;
    this.needsRise = config.options.rising === true;
    this.limits = Int32Array.from({ length: linkPorts * vnets }, (_, buffer) => {
      const vcs = view.vcsOfClasses(Math.floor(buffer / vnets), -1, buffer % vnets);
      for (const vc of bitsOf(vcs)) this.vnetOfVc[vc] = buffer % vnets;
      return Math.max(1, Math.ceil(congestionThreshold * countBits(vcs) * view.bufferFlits - ROUNDING_SLACK));
    });
    this.flits = new DelayLine(routerCount * this.limits.length, 2);
  }

  isUp(router: number, inputPort: number, vnet: number): boolean {
    return this.wasUp(1, this.bufferOf(router, inputPort, vnet));
  }

  /** The router's congestion level: how many of its link inputs have a flag up. */
  level(router: number): number {
    let flaggedPorts = 0;
    for (let port = 0; port < this.linkPorts; port++) {
      for (let vnet = 0; vnet < this.vnets; vnet++) if (this.isUp(router, port, vnet)) flaggedPorts |= 1 << port;
    }
    return countBits(flaggedPorts);
  }

  updates(): number {
    return this.flagChanges;
  }

  settled(): boolean {
    return this.flits.settled();
  }

  flitArrived(router: number, inputPort: number, vc: number): void {
    this.count(router, inputPort, vc, 1);
  }

  flitLeft(router: number, inputPort: number, vc: number): void {
    this.count(router, inputPort, vc, -1);
  }

  tick(): void {
    this.flits.tick();
    for (const buffer of this.nearlyFull) {
      this.flagChanges += Number(this.wasUp(0, buffer) !== this.wasUp(1, buffer));
      if (!this.isAtLimit(0, buffer)) this.nearlyFull.delete(buffer);
    }
  }

  private count(router: number, inputPort: number, vc: number, change: number): void {
    if (inputPort >= this.linkPorts) return;
    const buffer = this.bufferOf(router, inputPort, this.vnetOfVc[vc]);
    this.flits.set(buffer, this.flits.now(buffer) + change);
    if (this.flits.now(buffer) >= this.limits[buffer % this.limits.length]) this.nearlyFull.add(buffer);
  }

  private isAtLimit(age: number, buffer: number): boolean {
    return this.flits.ago(age, buffer) >= this.limits[buffer % this.limits.length];
  }

  private wasUp(age: number, buffer: number): boolean {
    return (
      this.isAtLimit(age, buffer) && (!this.needsRise || this.flits.ago(age, buffer) > this.flits.ago(age + 1, buffer))
    );
  }

  private bufferOf(router: number, inputPort: number, vnet: number): number {
    return (router * this.linkPorts + inputPort) * this.vnets + vnet;
  }
}
