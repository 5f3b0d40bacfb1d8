/** West-first turn model: finish westward travel, then adapt freely. */
import { productivePorts, WEST } from "../../topology/mesh.js";
import { defineRouting, needsPlanarMesh } from "../definitions.js";

export const westFirst = defineRouting({
  name: "west-first",
  summary: "west first, then any minimal hop",
  selection: "random",
  refusal: needsPlanarMesh,
  dependsOn: "offset",
  legalPorts: ({ dx, dy }) => (dx < 0 ? WEST : productivePorts(dx, dy)),
});
