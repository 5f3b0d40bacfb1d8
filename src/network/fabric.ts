import { Activity } from "./activity.js";
import { ChannelList } from "./channel-list.js";
import { InputBuffers } from "./input-buffers.js";
import { Layout } from "./layout.js";
import type { NetworkOptions } from "./options.js";
import { OutputVcs } from "./output-vcs.js";
import { PacketPool } from "./packets.js";
import { Timing } from "./timing.js";
import { TimingWheel } from "./timing-wheel.js";

/** The state that the units of every router share. */
export class Fabric {
  /** The cycle being simulated; between steps, the next one. */
  cycle = 0;
  readonly layout: Layout;
  readonly timing: Timing;
  readonly activity: Activity;
  readonly packets: PacketPool;
  readonly inputs: InputBuffers;
  readonly outputs: OutputVcs;
  /** Channels whose head needs an output VC. */
  readonly wantVc: ChannelList;
  /** Channels that have a flit, an output VC and a credit. */
  readonly wantSwitch: ChannelList;
  /** The channels of the flits and credits on the wires. */
  readonly flitsInFlight: TimingWheel;
  readonly creditsInFlight: TimingWheel;

  constructor(readonly options: NetworkOptions) {
    const layout = new Layout(options);
    this.layout = layout;
    this.timing = new Timing(options);
    this.activity = new Activity(options.topology, options.metering);
    this.packets = new PacketPool(layout);
    this.inputs = new InputBuffers(layout.channelCount, this.packets);
    this.outputs = new OutputVcs(layout, options.bufferFlits);
    this.wantVc = new ChannelList(layout.channelCount);
    this.wantSwitch = new ChannelList(layout.channelCount);
    // A lane carries at most one flit, and one credit, a cycle.
    this.flitsInFlight = new TimingWheel(this.timing.longestDelay, layout.laneCount);
    this.creditsInFlight = new TimingWheel(this.timing.longestDelay, layout.laneCount);
  }
}
