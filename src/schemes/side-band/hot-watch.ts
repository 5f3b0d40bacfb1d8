import type { RouterView, SideBand } from "../../network/scheme.js";
import type { RouterContext } from "../definitions.js";
import { DelayLine } from "./delay-line.js";

/** Keeps a share such as 0.28 of 25 slots, whose product rounds up, at its whole number. */
const ROUNDING_SLACK = 1e-9;

/** The input ports of a mesh in which some VC is filled to the congestion threshold. */
export class HotWatch implements SideBand {
  private readonly view: RouterView;
  private readonly inputPorts: number;
  private readonly hotFlits: number;
  private readonly hotVcs: DelayLine;

  constructor({ mesh, view, config }: RouterContext, longestDelay: number) {
    this.view = view;
    this.inputPorts = mesh.linkPorts + 1;
    this.hotFlits = Math.max(1, Math.ceil(config.congestionThreshold * view.bufferFlits - ROUNDING_SLACK));
    this.hotVcs = new DelayLine(mesh.routerCount * this.inputPorts, longestDelay);
  }

  isHot(router: number, inputPort: number, age: number): boolean {
    return this.hotVcs.ago(age, router * this.inputPorts + inputPort) !== 0;
  }

  hasHotInput(router: number, age: number): boolean {
    for (let port = 0; port < this.inputPorts; port++) if (this.isHot(router, port, age)) return true;
    return false;
  }

  flitArrived(router: number, inputPort: number, vc: number): void {
    if (this.view.occupancy(router, inputPort, 1 << vc) < this.hotFlits) return;
    const input = router * this.inputPorts + inputPort;
    this.hotVcs.set(input, this.hotVcs.now(input) | (1 << vc));
  }

  flitLeft(router: number, inputPort: number, vc: number): void {
    const input = router * this.inputPorts + inputPort;
    const hot = this.hotVcs.now(input);
    if (hot === 0 || this.view.occupancy(router, inputPort, 1 << vc) >= this.hotFlits) return;
    this.hotVcs.set(input, hot & ~(1 << vc));
  }

  tick(): void {
    this.hotVcs.tick();
  }

  updates(): number {
    return this.hotVcs.updates;
  }

  settled(): boolean {
    return this.hotVcs.settled();
  }
}
