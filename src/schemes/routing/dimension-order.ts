import { productivePorts } from "../../topology/mesh.js";
import type { RoutingDefinition } from "../definitions.js";

export const dimensionOrder: RoutingDefinition = {
  name: "xy",
  summary: "dimension order: finish x, then y, then z",
  vcs: 1,
  selection: "first",
  allowsConcentration: true,
  create: () => ({
    dependsOn: "offset",
    legalPorts: ({ dx, dy, dz }) => {
      const ports = productivePorts(dx, dy, dz);
      return ports & -ports;
    },
  }),
};
