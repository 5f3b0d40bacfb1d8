import { lowestBit } from "../../base/bits.js";
import type { Head } from "../../network/scheme.js";
import { hamiltonianLabels } from "../../topology/labels.js";
import { type Mesh, productivePorts } from "../../topology/mesh.js";
import type { RoutingDefinition } from "../definitions.js";

/** The hops that come closer to the target and move the label towards the target's without passing it. */
export function labelOrderedPorts(mesh: Mesh): (head: Head) => number {
  const labels = hamiltonianLabels(mesh);
  return ({ router, target, dx, dy, dz }) => {
    const lowest = Math.min(labels[router], labels[target]);
    const highest = Math.max(labels[router], labels[target]);
    let legal = 0;
    for (let ports = productivePorts(dx, dy, dz); ports !== 0; ports &= ports - 1) {
      const next = labels[mesh.adjacent(router, lowestBit(ports))];
      if (next >= lowest && next <= highest) legal |= ports & -ports;
    }
    return legal;
  };
}

export const mar: RoutingDefinition = {
  name: "mar",
  summary: "minimal adaptive routing: any minimal hop that keeps the Hamiltonian labels in order",
  vcs: 1,
  selection: "stress-flag",
  create: ({ mesh }) => ({ dependsOn: "places", legalPorts: labelOrderedPorts(mesh) }),
};
