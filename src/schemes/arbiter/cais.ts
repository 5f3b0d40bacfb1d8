import type { RouterView, SideBand } from "../../network/scheme.js";
import { NO_ROUTER, type Topology } from "../../topology/topology.js";
import { type ArbiterDefinition, runsAnywhere } from "../definitions.js";
import { DelayLine } from "../side-band/delay-line.js";

/** Each router tells each neighbour how many requests it has for the link between them. That takes a cycle. */
class ContentionLevels implements SideBand {
  private readonly flitsByRouter: Int32Array;
  /** By the receiving router and its input port. */
  private readonly requests: DelayLine;

  constructor(
    private readonly topology: Topology,
    private readonly view: RouterView,
  ) {
    this.flitsByRouter = new Int32Array(topology.routerCount);
    this.requests = new DelayLine(topology.routerCount * topology.linkPorts, 1);
  }

  /** A node's own port has no router upstream, and so no level. */
  at(router: number, inputPort: number): number {
    const { linkPorts } = this.topology;
    return inputPort < linkPorts ? this.requests.ago(1, router * linkPorts + inputPort) : 0;
  }

  updates(): number {
    return this.requests.updates;
  }

  settled(): boolean {
    return this.requests.settled();
  }

  flitArrived(router: number): void {
    this.flitsByRouter[router]++;
  }

  flitLeft(router: number): void {
    if (--this.flitsByRouter[router] === 0) this.count(router);
  }

  tick(): void {
    const { flitsByRouter } = this;
    for (let router = 0; router < flitsByRouter.length; router++) if (flitsByRouter[router] > 0) this.count(router);
    this.requests.tick();
  }

  private count(router: number): void {
    const { topology } = this;
    const isEmpty = this.flitsByRouter[router] === 0;
    for (let port = 0; port < topology.linkPorts; port++) {
      const neighbour = topology.neighbour(router, port);
      if (neighbour === NO_ROUTER) continue;
      const input = neighbour * topology.linkPorts + topology.arrivalPort(router, port);
      this.requests.set(input, isEmpty ? 0 : this.view.demand(router, port));
    }
  }
}

/** The input with the most traffic waiting behind it goes first. The others can starve while that lasts. */
export const contentionAware: ArbiterDefinition = {
  name: "cais",
  summary: "contention-aware input selection: the input whose upstream router has the most requests for that link",
  refusal: runsAnywhere,
  create: ({ topology, view }) => {
    const levels = new ContentionLevels(topology, view);
    return { sideBand: levels, vcPriority: ({ router, inputPort }) => levels.at(router, inputPort) };
  },
};
