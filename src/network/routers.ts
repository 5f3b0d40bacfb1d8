import type { Backlog } from "./backlog.js";
import { ControlFlits } from "./control-flits.js";
import { Crossbar } from "./crossbar.js";
import { Ejection } from "./ejection.js";
import type { Fabric } from "./fabric.js";
import { Forks } from "./forks.js";
import { hopWatch } from "./hop-watch.js";
import { Injection } from "./injection.js";
import { InputUnit } from "./input-unit.js";
import { Packetizer } from "./packetizer.js";
import { RouteUnit } from "./route-unit.js";
import { FabricView } from "./router-view.js";
import type { SchemeParts, SideBand } from "./scheme.js";
import { SwitchAllocator } from "./switch-allocator.js";
import { VcAllocator } from "./vc-allocator.js";
import { Watchdog } from "./watchdog.js";

/**
 * The block diagram: wires the units together, and runs them through one cycle for all routers at once.
 *
 * The units' hot steps are arrow-function fields, not methods. V8 then compiles `this`, and the arrays and shifts
 * that hang from it, as constants, which halves the cost of a flit.
 */
export class Routers {
  readonly parts: SchemeParts;
  readonly injection: Injection;
  readonly ejection: Ejection;
  readonly crossbar: Crossbar;
  readonly watchdog: Watchdog;
  private readonly control: ControlFlits;
  private readonly sideBands: readonly SideBand[];
  private readonly input: InputUnit;
  private readonly vcAllocator: VcAllocator;
  private readonly switchAllocator: SwitchAllocator;

  constructor(
    private readonly fabric: Fabric,
    backlog: Backlog,
  ) {
    const control = new ControlFlits(fabric);
    const parts = fabric.options.createParts(new FabricView(fabric, control, () => this.parts.routing));
    const sideBands = [parts.selection.sideBand, parts.arbiter.sideBand].filter((band) => band !== undefined);
    fabric.activity.sideBands = sideBands;
    if (fabric.options.onHop !== undefined) sideBands.push(hopWatch(fabric, fabric.options.onHop));
    const routes = new RouteUnit(fabric, parts);
    const ejection = new Ejection(fabric, parts.multicast, backlog);
    const crossbar = new Crossbar(fabric, parts.routing, sideBands, ejection);
    const forks = new Forks(fabric, parts.multicast, routes, crossbar);
    const input = new InputUnit(fabric, routes, crossbar, forks, sideBands);
    this.parts = parts;
    this.injection = new Injection(fabric, new Packetizer(fabric, parts), ejection, backlog);
    this.ejection = ejection;
    this.crossbar = crossbar;
    this.watchdog = new Watchdog(fabric, routes, forks);
    this.control = control;
    this.sideBands = sideBands;
    this.input = input;
    this.vcAllocator = new VcAllocator(fabric, parts.arbiter, { routes, input, forks, ejection });
    this.switchAllocator = new SwitchAllocator(fabric, parts.arbiter, { input, forks, control });
  }

  readonly step = (): void => {
    const { fabric, input, vcAllocator } = this;
    const { timing } = fabric;
    input.receiveFlits();
    input.receiveCredits();
    if (timing.routingStages > 0) input.finishRouting();
    if (this.sideBands.length > 0) this.tickSideBands();
    this.injection.send();
    // Every router allocates VCs before any moves a flit, so what a selection sees of its neighbours
    // does not depend on the order of the routers.
    vcAllocator.allocate();
    if (timing.vcAllocationCycles === 0) vcAllocator.releaseWinners();
    this.switchAllocator.allocate();
    vcAllocator.releaseWinners();
    input.endCycle();
    fabric.flitsInFlight.turn();
    fabric.creditsInFlight.turn();
    fabric.cycle++;
  };

  /** A step would change nothing but the cycle. */
  isIdle(): boolean {
    return (
      this.fabric.packets.liveCount === 0 &&
      this.fabric.creditsInFlight.isEmpty() &&
      this.control.isIdle() &&
      this.sideBands.every((sideBand) => sideBand.settled())
    );
  }

  private tickSideBands(): void {
    this.control.deliver(this.sideBands);
    for (const sideBand of this.sideBands) sideBand.tick?.();
  }
}
