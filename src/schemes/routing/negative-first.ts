/** Negative-first turn model: adapt among west, south and down, then among east, north and up. */
import { DOWN, productivePorts, SOUTH, WEST } from "../../topology/mesh.js";
import { defineRouting } from "../definitions.js";

export const negativeFirst = defineRouting({
  name: "negative-first",
  summary: "minimal hops west, south and down, then east, north and up",
  selection: "random",
  dependsOn: "offset",
  legalPorts: ({ dx, dy, dz }) => {
    const ports = productivePorts(dx, dy, dz);
    return ports & (WEST | SOUTH | DOWN) || ports;
  },
});
