/** North-last turn model: adapt freely, but go north only when nothing else is left. */
import { NORTH, productivePorts } from "../../topology/mesh.js";
import { defineRouting, needsPlanarMesh } from "../definitions.js";

export const northLast = defineRouting({
  name: "north-last",
  summary: "any minimal hop but north, then north",
  selection: "random",
  refusal: needsPlanarMesh,
  dependsOn: "offset",
  legalPorts: ({ dx, dy }) => productivePorts(dx, dy) & ~NORTH || NORTH,
});
