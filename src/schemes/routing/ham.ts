import type { RoutingDefinition } from "../definitions.js";
import { firstOfZxy } from "../port-order.js";
import { labelOrderedPorts } from "./mar.js";

export const ham: RoutingDefinition = {
  name: "ham",
  summary: "deterministic Hamiltonian routing: the first hop that mar allows, in the order z, x, y",
  vcs: 1,
  selection: "first",
  create: ({ mesh }) => {
    const allowed = labelOrderedPorts(mesh);
    return { dependsOn: "places", legalPorts: (head) => firstOfZxy(allowed(head)) };
  },
};
