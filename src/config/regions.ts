import type * as z from "zod";
import { MAX_REGIONS, REGION_SEPARATOR } from "../topology/regions.js";
import { nodeList, value } from "./values.js";

/** Lists of nodes, or text such as "0-2,5/3,4". A flat list of single nodes is one region. */
export const regionList: z.ZodType<number[][]> = value(
  `up to ${MAX_REGIONS} lists of nodes, as in 0-2,5${REGION_SEPARATOR}3,4`,
  (given) => {
    const isFlat = Array.isArray(given) && given.length > 0 && given.every(isOneNode);
    const lists = Array.isArray(given) ? (isFlat ? [given] : given) : String(given).split(REGION_SEPARATOR);
    if (lists.length > MAX_REGIONS) return undefined;
    const regions = lists.map((list) => [...new Set(nodeList.safeParse(list).data)].sort((a, b) => a - b));
    return regions.every((members) => members.length > 0) ? regions : undefined;
  },
);

function isOneNode(item: unknown): boolean {
  return !Array.isArray(item) && /^\d+$/.test(String(item));
}
