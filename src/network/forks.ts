import type { Crossbar } from "./crossbar.js";
import type { Fabric } from "./fabric.js";
import { NONE } from "./layout.js";
import { Fate, type Packet } from "./packets.js";
import type { RouteUnit } from "./route-unit.js";
import { type Branch, EJECT, type Multicast } from "./scheme.js";
import type { Message } from "./seam.js";

/** One branch of a forked packet, with its own read pointer into the buffer. */
export interface Prong {
  readonly packet: Packet;
  readonly port: number;
  output: number;
  /** The cycle from which it may use `output`. */
  bidsFrom: number;
  unsent: number;
}

/** Asynchronous replication: each branch reads the buffer at its own pace, and a slot is freed once all have. */
export class Forks {
  private readonly prongsByChannel = new Map<number, Prong[]>();

  constructor(
    private readonly fabric: Fabric,
    private readonly multicast: Multicast,
    private readonly routes: RouteUnit,
    private readonly crossbar: Crossbar,
  ) {}

  get openCount(): number {
    return this.prongsByChannel.size;
  }

  channels(): Iterable<number> {
    return this.prongsByChannel.keys();
  }

  open(channel: number, trunk: Packet): void {
    const prongs: Prong[] = [];
    for (const branch of this.multicast.fork?.(trunk, trunk.targets) ?? []) {
      prongs.push(this.sprout(channel, trunk, branch));
    }
    trunk.fate = Fate.Fork;
    this.prongsByChannel.set(channel, prongs);
    this.fabric.inputs.setForked(channel);
  }

  close(channel: number): void {
    this.prongsByChannel.delete(channel);
    this.fabric.packets.release(this.fabric.inputs.front(channel));
  }

  prongs(channel: number): readonly Prong[] {
    return this.prongsByChannel.get(channel) ?? [];
  }

  /** The ports of the branches that have a flit, an output VC and a credit. */
  biddingPorts(channel: number): number {
    let ports = 0;
    for (const prong of this.prongs(channel)) if (this.canSend(channel, prong)) ports |= 1 << prong.port;
    return ports;
  }

  /** Reads one flit for the branch that won the switch, and for others at that flit whose port `claimIdle` grants. */
  send(channel: number, claimIdle: (port: number) => boolean): void {
    const { inputs } = this.fabric;
    const ready = this.prongs(channel).filter((prong) => this.canSend(channel, prong));
    const winner = ready.find((prong) => prong.port === inputs.outputPort(channel)) as Prong;
    const senders = ready.filter(
      (prong) => prong === winner || (prong.unsent === winner.unsent && claimIdle(prong.port)),
    );
    for (const prong of senders) this.crossbar.send(prong.packet, prong.unsent--, prong.port, prong.output);
    this.fabric.activity.unreadFlits += senders.length - 1;
    if (this.prongs(channel).some((prong) => prong.unsent === inputs.unsent(channel))) return;
    inputs.countSent(channel);
    this.crossbar.freeSlot(channel);
  }

  private canSend(channel: number, { output, bidsFrom, unsent }: Prong): boolean {
    const { inputs, outputs } = this.fabric;
    const flitsAlreadyRead = inputs.unsent(channel) - unsent;
    return (
      bidsFrom <= this.fabric.cycle &&
      unsent > 0 &&
      flitsAlreadyRead < inputs.flits(channel) &&
      outputs.credits(output) > 0
    );
  }

  private sprout(channel: number, trunk: Packet, { port, targets }: Branch): Prong {
    const { packets, layout } = this.fabric;
    const packet = packets.take(trunk.message as Message, targets, trunk.flits);
    packet.isTree = true;
    packet.header = trunk.header;
    packet.hops = trunk.hops;
    packet.departed = trunk.departed;
    packet.moveTo(channel, trunk.arrived);
    if (port === EJECT) {
      packet.fate = Fate.Finish;
      packet.delivers = targets[0] ?? NONE;
      this.routes.ejectAt(packet, targets[0] ?? trunk.router * layout.topology.nodesPerRouter);
    } else if (layout.alivePorts[trunk.router] & (1 << port)) packet.legalPorts = 1 << port;
    else this.routes.strand(packet);
    return {
      packet,
      port: this.routes.requestedPort(packet),
      output: NONE,
      bidsFrom: Number.POSITIVE_INFINITY,
      unsent: packet.flits,
    };
  }
}
