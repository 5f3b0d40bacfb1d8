/** All-but-one-negative-first turn model: adapt between west and south, then among the other four directions. */
import { productivePorts, SOUTH, WEST } from "../../topology/mesh.js";
import { defineRouting, needsStackedMesh } from "../definitions.js";

export const abonf = defineRouting({
  name: "abonf",
  summary: "minimal hops west and south, then east, north, up and down",
  selection: "buffer-level",
  refusal: needsStackedMesh,
  dependsOn: "offset",
  legalPorts: ({ dx, dy, dz }) => {
    const ports = productivePorts(dx, dy, dz);
    return ports & (WEST | SOUTH) || ports;
  },
});
