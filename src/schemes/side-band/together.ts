import type { SideBand } from "../../network/scheme.js";

/** A side-band that follows the routers' buffers. */
export type BufferWatch = Required<Pick<SideBand, "flitArrived" | "flitLeft" | "tick" | "updates" | "settled">>;

export function together(first: BufferWatch, second: BufferWatch): BufferWatch {
  return {
    flitArrived: (router, inputPort, vc) => {
      first.flitArrived(router, inputPort, vc);
      second.flitArrived(router, inputPort, vc);
    },
    flitLeft: (router, inputPort, vc) => {
      first.flitLeft(router, inputPort, vc);
      second.flitLeft(router, inputPort, vc);
    },
    tick: () => {
      first.tick();
      second.tick();
    },
    updates: () => first.updates() + second.updates(),
    settled: () => first.settled() && second.settled(),
  };
}
