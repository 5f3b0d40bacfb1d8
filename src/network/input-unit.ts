import type { ChannelList } from "./channel-list.js";
import type { Crossbar } from "./crossbar.js";
import type { Fabric } from "./fabric.js";
import type { Forks } from "./forks.js";
import type { InputBuffers } from "./input-buffers.js";
import { NONE } from "./layout.js";
import type { OutputVcs } from "./output-vcs.js";
import type { RouteUnit } from "./route-unit.js";
import type { SideBand } from "./scheme.js";
import { TimingWheel } from "./timing-wheel.js";

/** The life of an input channel: flits arrive, heads are routed, and each asks the allocator that it needs. */
export class InputUnit {
  private readonly inputs: InputBuffers;
  private readonly outputs: OutputVcs;
  private readonly wantSwitch: ChannelList;
  private readonly routingStages: number;
  private readonly headsInRouting: TimingWheel;

  constructor(
    private readonly fabric: Fabric,
    private readonly routes: RouteUnit,
    private readonly crossbar: Crossbar,
    private readonly forks: Forks,
    private readonly sideBands: readonly SideBand[],
  ) {
    this.inputs = fabric.inputs;
    this.outputs = fabric.outputs;
    this.wantSwitch = fabric.wantSwitch;
    this.routingStages = fabric.timing.routingStages;
    // In one cycle a lane can gain a head by an arrival and another by a tail's leaving.
    this.headsInRouting = new TimingWheel(this.routingStages + 1, 2 * fabric.layout.laneCount);
  }

  readonly receiveFlits = (): void => {
    const { inputs } = this;
    const wheel = this.fabric.flitsInFlight;
    for (let index = wheel.dueStart, end = wheel.dueEnd; index < end; index++) {
      const channel = wheel.at(index);
      if (inputs.addFlit(channel) > 0) continue;
      if (inputs.hasFront(channel)) this.bidIfReady(channel);
      else this.startPacket(channel, 0);
    }
    this.fabric.activity.bufferWrites += wheel.dueEnd - wheel.dueStart;
    if (this.sideBands.length > 0) this.reportArrivals();
  };

  readonly receiveCredits = (): void => {
    const { outputs } = this;
    const wheel = this.fabric.creditsInFlight;
    for (let index = wheel.dueStart, end = wheel.dueEnd; index < end; index++) {
      const channel = wheel.at(index);
      if (outputs.returnCredit(channel) > 0) continue;
      const owner = outputs.owner(channel);
      if (owner !== NONE) this.bidIfReady(owner);
    }
  };

  finishRouting(): void {
    const wheel = this.headsInRouting;
    for (let index = wheel.dueStart; index < wheel.dueEnd; index++) this.fabric.wantVc.add(wheel.at(index));
  }

  endCycle(): void {
    this.headsInRouting.turn();
  }

  /** Call when the channel has just gained something that it lacked. */
  readonly bidIfReady = (channel: number): void => {
    const { inputs, outputs } = this;
    const output = inputs.output(channel);
    if (output < 0 || inputs.flits(channel) === 0 || outputs.credits(output) === 0) return;
    if (inputs.tapCount > 0 && inputs.tap(channel) !== NONE && outputs.credits(inputs.tap(channel)) === 0) return;
    this.wantSwitch.add(channel);
  };

  /** The front flit of a channel has won the switch. */
  readonly sendFlit = (channel: number): void => {
    const { inputs, crossbar } = this;
    const unsent = inputs.countSent(channel);
    const credits = crossbar.send(inputs.front(channel), unsent, inputs.outputPort(channel), inputs.output(channel));
    const flits = crossbar.freeSlot(channel);
    const allThreeRemain = ((0 - credits) & (0 - flits) & (1 - unsent)) >>> 31;
    this.wantSwitch.mark(channel, allThreeRemain);
    if (unsent === 1) this.endPacket(channel);
  };

  /** The front flit has won both its link and its tap's ejection port. */
  sendTappedFlit(channel: number): void {
    const { inputs } = this;
    const unsent = inputs.unsent(channel);
    const credits = this.crossbar.tap(inputs.front(channel), unsent, inputs.tap(channel));
    this.fabric.activity.unreadFlits++;
    if (unsent === 1) inputs.clearTap(channel);
    this.sendFlit(channel);
    if (credits === 0) this.wantSwitch.mark(channel, 0);
  }

  sendForkedFlit(channel: number, claimIdle: (port: number) => boolean): void {
    this.forks.send(channel, claimIdle);
    if (this.inputs.unsent(channel) > 0) return;
    this.forks.close(channel);
    this.endPacket(channel);
  }

  private endPacket(channel: number): void {
    this.inputs.endPacket(channel);
    if (this.inputs.flits(channel) > 0) this.startPacket(channel, 1);
  }

  private readonly startPacket = (channel: number, cyclesFromNow: number): void => {
    const packet = this.inputs.startPacket(channel);
    if (packet.isTree) this.forks.open(channel, packet);
    else this.routes.route(packet);
    if (this.routingStages === 0) this.fabric.wantVc.add(channel);
    else this.headsInRouting.schedule(cyclesFromNow + this.routingStages, channel);
  };

  private reportArrivals(): void {
    const { layout, flitsInFlight } = this.fabric;
    for (let index = flitsInFlight.dueStart; index < flitsInFlight.dueEnd; index++) {
      const channel = flitsInFlight.at(index);
      for (const sideBand of this.sideBands) {
        sideBand.flitArrived?.(layout.routerOf(channel), layout.portOf(channel), layout.vcOf(channel));
      }
    }
  }
}
