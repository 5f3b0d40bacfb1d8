import { roundRobin } from "../base/bits.js";
import { ChannelList } from "./channel-list.js";
import { Contests } from "./contests.js";
import type { Ejection } from "./ejection.js";
import type { Fabric } from "./fabric.js";
import type { Forks, Prong } from "./forks.js";
import type { InputUnit } from "./input-unit.js";
import { type Layout, NONE } from "./layout.js";
import { Fate, type Packet } from "./packets.js";
import type { RouteUnit } from "./route-unit.js";
import type { Arbiter } from "./scheme.js";

/**
 * Separable, input-first allocation of output VCs: each head picks one VC, then each VC grants one head.
 * An input VC's pointer counts over `outputPort << vcShift | vc`, and an output VC's over input channels.
 */
export class VcAllocator {
  private readonly layout: Layout;
  private readonly withinRouter: number;
  private readonly inputPointers: Int32Array;
  private readonly outputPointers: Int32Array;
  /** A bid is the distance of the bidder's channel from the output VC's pointer. */
  private readonly forOutputs: Contests;
  /** By output VC, the priority of its leading bid. */
  private readonly priorities: Float64Array;
  /** Heads that have just won an ejection VC and go on to ask for their onward VC. */
  private readonly tapped: ChannelList;
  private readonly granted: ChannelList;

  constructor(
    private readonly fabric: Fabric,
    private readonly arbiter: Arbiter,
    private readonly units: { routes: RouteUnit; input: InputUnit; forks: Forks; ejection: Ejection },
  ) {
    const { channelCount, routerShift } = fabric.layout;
    this.layout = fabric.layout;
    this.withinRouter = (1 << routerShift) - 1;
    this.inputPointers = new Int32Array(channelCount);
    this.outputPointers = new Int32Array(channelCount);
    this.forOutputs = new Contests(channelCount);
    this.priorities = new Float64Array(arbiter.vcPriority === undefined ? 0 : channelCount);
    this.tapped = new ChannelList(channelCount);
    this.granted = new ChannelList(channelCount);
  }

  readonly allocate = (): void => {
    const { wantVc } = this.fabric;
    if (wantVc.count === 0) return;
    this.pickAll(wantVc);
    this.grantPicks();
    if (this.tapped.count > 0) {
      this.pickAll(this.tapped);
      this.tapped.clear();
      this.grantPicks();
    }
    wantVc.compact();
  };

  /** Lets the heads that have won a VC bid for the switch. */
  readonly releaseWinners = (): void => {
    const { granted } = this;
    const { input } = this.units;
    for (let index = 0; index < granted.count; index++) input.bidIfReady(granted.at(index));
    granted.clear();
  };

  private pickAll(channels: ChannelList): void {
    const { inputs } = this.fabric;
    for (let index = 0; index < channels.count; index++) {
      const channel = channels.at(index);
      if (inputs.isForked(channel)) this.pickForProngs(channel);
      else this.pick(channel, inputs.front(channel));
    }
  }

  private pickForProngs(channel: number): void {
    for (const prong of this.units.forks.prongs(channel)) if (prong.output === NONE) this.pick(channel, prong.packet);
  }

  private readonly pick = (channel: number, packet: Packet): void => {
    const { layout } = this;
    const { routes } = this.units;
    const port = routes.requestedPort(packet);
    const lane = layout.outputLane(packet.router, port);
    this.fabric.inputs.setOutputPort(channel, port);
    const vcs = routes.wantedVcs(packet, port, lane);
    if (vcs === 0) return;
    const pointer = this.inputPointers[channel];
    const output = layout.channel(lane, roundRobin(vcs, layout.laneOf(pointer) === port ? layout.vcOf(pointer) : 0));
    const rank = (channel - this.outputPointers[output]) & this.withinRouter;
    const bid = (rank << layout.routerShift) | (channel & this.withinRouter);
    if (this.arbiter.vcPriority === undefined) this.forOutputs.bid(output, bid);
    else this.bidWithPriority(output, bid, this.arbiter.vcPriority(packet, port, this.fabric.cycle - packet.arrived));
  };

  private bidWithPriority(output: number, bid: number, priority: number): void {
    const { forOutputs, priorities } = this;
    const lead = forOutputs.isContested(output) ? priority - priorities[output] : 0;
    if (lead < 0) return;
    priorities[output] = priority;
    if (lead > 0) forOutputs.overrule(output, bid);
    else forOutputs.bid(output, bid);
  }

  private readonly grantPicks = (): void => {
    const { layout, forOutputs } = this;
    const { inputs, outputs } = this.fabric;
    for (let index = 0; index < forOutputs.count; index++) {
      const output = forOutputs.resourceAt(index);
      const sender = layout.senderOf(layout.laneOf(output));
      const port = sender & layout.portMask;
      const channel =
        layout.channel(layout.siblingLane(sender, 0), 0) | (forOutputs.settle(output) & this.withinRouter);
      this.inputPointers[channel] = layout.channel(port, layout.vcOf(output)) + 1;
      this.outputPointers[output] = channel + 1;
      outputs.claim(output, channel);
      this.arbiter.vcGranted?.(inputs.front(channel), port);
      if (inputs.isForked(channel)) this.grantProng(channel, port, output);
      else if (port >= layout.linkPorts) this.grantEjection(channel, inputs.front(channel), output);
      else this.grant(channel, output);
    }
    this.fabric.activity.vcGrants += forOutputs.count;
    forOutputs.endRound();
  };

  private grant(channel: number, output: number): void {
    this.fabric.inputs.setOutput(channel, output);
    this.fabric.wantVc.mark(channel, 0);
    this.granted.add(channel);
  }

  private grantEjection(channel: number, packet: Packet, output: number): void {
    this.units.ejection.reserve(packet, output);
    if (packet.fate !== Fate.Forward) {
      this.grant(channel, output);
      return;
    }
    this.fabric.inputs.setTap(channel, output);
    this.tapped.add(channel);
  }

  private grantProng(channel: number, port: number, output: number): void {
    const prongs = this.units.forks.prongs(channel);
    const prong = prongs.find((waiting) => waiting.output === NONE && waiting.port === port) as Prong;
    prong.output = output;
    prong.bidsFrom = this.fabric.cycle + this.fabric.timing.vcAllocationCycles;
    if (port >= this.layout.linkPorts) this.units.ejection.reserve(prong.packet, output);
    if (prongs.every((served) => served.output !== NONE)) this.fabric.wantVc.mark(channel, 0);
  }
}
