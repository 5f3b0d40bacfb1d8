import type { Ejection } from "./ejection.js";
import type { Fabric } from "./fabric.js";
import type { InputBuffers } from "./input-buffers.js";
import { type Layout, NONE } from "./layout.js";
import type { OutputVcs } from "./output-vcs.js";
import type { Packet } from "./packets.js";
import type { Routing, SideBand } from "./scheme.js";
import type { LinkLoad } from "./seam.js";
import type { TimingWheel } from "./timing-wheel.js";

/** Carries flits that have won the switch onto links and into ejection channels, and counts the links' load. */
export class Crossbar {
  private readonly layout: Layout;
  private readonly inputs: InputBuffers;
  private readonly outputs: OutputVcs;
  private readonly flitsInFlight: TimingWheel;
  private readonly creditsInFlight: TimingWheel;
  private readonly portDelay: Int32Array;
  private readonly flitsByPort: Float64Array;
  private readonly observed: boolean;
  private readonly packetsByLane: Float64Array;
  private readonly flitsByLane: Float64Array;

  constructor(
    private readonly fabric: Fabric,
    private readonly routing: Routing,
    private readonly sideBands: readonly SideBand[],
    private readonly ejection: Ejection,
  ) {
    this.layout = fabric.layout;
    this.inputs = fabric.inputs;
    this.outputs = fabric.outputs;
    this.flitsInFlight = fabric.flitsInFlight;
    this.creditsInFlight = fabric.creditsInFlight;
    this.portDelay = fabric.timing.portDelay;
    this.flitsByPort = fabric.activity.flitsByPort;
    this.observed = sideBands.length > 0;
    this.packetsByLane = new Float64Array(fabric.layout.firstEjectionLane);
    this.flitsByLane = new Float64Array(fabric.layout.firstEjectionLane);
  }

  /** Frees the slot of the flit that leaves a channel. Returns the number of flits still there. */
  freeSlot(channel: number): number {
    this.creditsInFlight.schedule(this.portDelay[this.layout.portOf(channel)], channel);
    const flits = this.inputs.removeFlit(channel);
    if (this.observed) this.reportFlitLeft(channel);
    return flits;
  }

  /** Sends a packet's next flit, one of `unsent`, through an output VC. Returns the credits left there. */
  readonly send = (packet: Packet, unsent: number, port: number, output: number): number => {
    if (port >= this.layout.linkPorts) return this.eject(packet, unsent, port, output);
    this.flitsByPort[port]++;
    this.flitsInFlight.schedule(this.portDelay[port], output);
    if (unsent === packet.flits) this.forwardHead(packet, port, output);
    if (unsent === 1) this.outputs.release(output);
    return this.outputs.takeCredit(output);
  };

  /** Copies a flit to the ejection channel of a node that the packet passes. Returns the credits left there. */
  tap(packet: Packet, unsent: number, output: number): number {
    this.flitsByPort[this.layout.linkPorts]++;
    this.creditsInFlight.schedule(this.fabric.timing.ejectionCreditDelay, output);
    if (unsent === 1) {
      this.outputs.release(output);
      this.ejection.tailLeft(packet, output);
    }
    return this.outputs.takeCredit(output);
  }

  linkLoads(): LinkLoad[] {
    const { layout } = this;
    const loads: LinkLoad[] = [];
    for (let from = 0; from < layout.topology.routerCount; from++) {
      for (let port = 0; port < layout.linkPorts; port++) {
        const lane = layout.outputLane(from, port);
        if (lane === NONE) continue;
        const to = layout.topology.neighbour(from, port);
        loads.push({ from, to, packets: this.packetsByLane[lane], flits: this.flitsByLane[lane] });
      }
    }
    return loads;
  }

  private readonly eject = (packet: Packet, unsent: number, port: number, output: number): number => {
    if (this.observed && unsent === packet.flits) this.reportHeadLeft(packet, port);
    const credits = this.tap(packet, unsent, output);
    if (unsent === 1) this.ejection.packetLeft(packet);
    return credits;
  };

  private readonly forwardHead = (packet: Packet, port: number, output: number): void => {
    const { layout, routing } = this;
    if (this.observed) this.reportHeadLeft(packet, port);
    if (routing.nextHeader !== undefined) {
      packet.header = routing.nextHeader(packet, port, layout.classOf(port, layout.vcOf(output)));
    }
    packet.hops++;
    packet.moveTo(output, this.fabric.cycle + this.portDelay[port]);
    this.inputs.enqueue(output, packet);
    const lane = layout.laneOf(output);
    this.packetsByLane[lane]++;
    this.flitsByLane[lane] += packet.flits;
  };

  private reportFlitLeft(channel: number): void {
    const { layout } = this;
    for (const sideBand of this.sideBands) {
      sideBand.flitLeft?.(layout.routerOf(channel), layout.portOf(channel), layout.vcOf(channel));
    }
  }

  private reportHeadLeft(packet: Packet, port: number): void {
    for (const sideBand of this.sideBands) sideBand.headLeft?.(packet, port, this.fabric.cycle - packet.arrived);
  }
}
