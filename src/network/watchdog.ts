import { bitsOf } from "../base/bits.js";
import { SimulationFailure } from "../base/errors.js";
import type { Fabric } from "./fabric.js";
import type { Forks } from "./forks.js";
import { NONE } from "./layout.js";
import type { Packet } from "./packets.js";
import type { RouteUnit } from "./route-unit.js";

/** The full search runs only once some head has stood still for this long. */
const SUSPICIOUS_WAIT = 256;

/** A packet that cannot move until one of `blockers`, which are input channels, does. */
interface Wait {
  readonly packet: Packet;
  readonly ports: number;
  readonly needs: "a VC" | "a credit";
  readonly blockers: readonly number[];
}

export class DeadlockError extends SimulationFailure {
  override readonly name: string = "DeadlockError";
}

/**
 * Finds deadlocks exactly, even while other traffic flows: a set of input channels in which every way out of
 * each is held by another of the set. Congestion, however long, is never reported.
 */
export class Watchdog {
  constructor(
    private readonly fabric: Fabric,
    private readonly routes: RouteUnit,
    private readonly forks: Forks,
  ) {}

  check(): void {
    const { packets, cycle } = this.fabric;
    if (!packets.live().some((packet) => cycle - packet.arrived >= SUSPICIOUS_WAIT)) return;
    const stuck = this.stuckChannels();
    if (stuck.size > 0) throw new DeadlockError(this.describe(stuck));
  }

  /** Starts from every waiting channel, and strikes out those that wait for one that can move. */
  private stuckChannels(): Map<number, Wait[]> {
    const { layout, channels } = this.fabric;
    const stuck = new Map<number, Wait[]>();
    const waitersOf = new Map<number, number[]>();
    for (let channel = 0; channel < layout.firstEjectionChannel; channel++) {
      if (channels.flits(channel) === 0) continue;
      const waits = this.waitsOf(channel);
      if (waits.length > 0) stuck.set(channel, waits);
      for (const blocker of waits.flatMap((wait) => wait.blockers)) {
        if (waitersOf.has(blocker)) waitersOf.get(blocker)?.push(channel);
        else waitersOf.set(blocker, [channel]);
      }
    }
    const doubtful = [...stuck.keys()];
    for (let channel = doubtful.pop(); channel !== undefined; channel = doubtful.pop()) {
      const waits = stuck.get(channel)?.filter((wait) => wait.blockers.every((blocker) => stuck.has(blocker)));
      if (waits === undefined) continue;
      if (waits.length > 0) stuck.set(channel, waits);
      else {
        stuck.delete(channel);
        doubtful.push(...(waitersOf.get(channel) ?? []));
      }
    }
    return stuck;
  }

  private waitsOf(channel: number): Wait[] {
    const { channels } = this.fabric;
    const output = channels.output(channel);
    const movers = channels.isForked(channel)
      ? this.forks.prongs(channel).filter((prong) => prong.unsent > 0)
      : [{ packet: channels.front(channel), port: channels.outputPort(channel), output }];
    return movers.flatMap(({ packet, port, output }): Wait[] => {
      if (output === NONE) return this.waitForVc(packet);
      return this.isFull(output) ? [{ packet, ports: 1 << port, needs: "a credit", blockers: [output] }] : [];
    });
  }

  private waitForVc(packet: Packet): Wait[] {
    const { layout, channels } = this.fabric;
    const ports = packet.ejectionPort === NONE ? packet.legalPorts : 1 << packet.ejectionPort;
    const blockers: number[] = [];
    for (const port of bitsOf(ports)) {
      const lane = layout.outputLane(packet.router, port);
      if (this.routes.availableVcs(packet, port, lane) !== 0) return [];
      for (const vc of bitsOf(this.routes.legalVcs(packet, port))) {
        const output = layout.channel(lane, vc);
        const owner = channels.owner(output);
        // A branch gives its VC back whatever its siblings wait for, so only a full buffer ahead can stop it.
        const ownedByBranch = owner !== NONE && channels.isForked(owner);
        if (ownedByBranch && !this.isFull(output)) return [];
        blockers.push(owner === NONE || ownedByBranch ? output : owner);
      }
    }
    return [{ packet, ports, needs: "a VC", blockers }];
  }

  private isFull(channel: number): boolean {
    return this.fabric.channels.flits(channel) === this.fabric.options.bufferFlits;
  }

  private describe(stuck: Map<number, Wait[]>): string {
    const trail = new Map<number, Wait>();
    let channel: number | undefined = stuck.keys().next().value;
    while (channel !== undefined && !trail.has(channel)) {
      const [wait] = stuck.get(channel) as Wait[];
      trail.set(channel, wait);
      channel = wait.blockers[0];
    }
    const steps = [...trail];
    const loop = steps.slice(steps.findIndex(([visited]) => visited === channel));
    const lines = loop.flatMap(([from, wait], index) => {
      const holder = loop[(index + 1) % loop.length][1].packet;
      const isOwnBody = wait.needs === "a credit" && holder === wait.packet;
      return isOwnBody ? [] : [`  ${this.describeWait(from, wait)}, held by message ${holder.message?.id}`];
    });
    return [`deadlock, found in cycle ${this.fabric.cycle}. These packets wait for one another:`, ...lines].join("\n");
  }

  private describeWait(channel: number, { packet, ports, needs }: Wait): string {
    const { layout } = this.fabric;
    const { topology, linkPorts } = layout;
    const inputPort = layout.portOf(channel);
    const input = inputPort < linkPorts ? topology.portName(inputPort) : "node's";
    const outputs = bitsOf(ports).map((port) =>
      port < linkPorts ? `the ${topology.portName(port)} link` : `ejection channel ${port - linkPorts}`,
    );
    return (
      `message ${packet.message?.id} from node ${packet.source}, at router ${layout.routerOf(channel)} ` +
      `(${input} input, VC ${layout.vcOf(channel)}), waits for ${needs} of ${outputs.join(" or ")}`
    );
  }
}
