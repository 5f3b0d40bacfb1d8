import type * as z from "zod";
import { grouped } from "../base/text.js";
import { toInteger, toList, toNumber, value } from "./values.js";

/** Whole numbers from `low` to `high`, equally likely, which together have `weight`. */
export interface MixPart {
  readonly low: number;
  readonly high: number;
  readonly weight: number;
}

/** Reads a distribution: "5", a range "3-8", a list "1,5", or weights as in "1:0.8,5:0.2". */
export function parseMix(mix: number | string, max = Number.MAX_SAFE_INTEGER): MixPart[] | undefined {
  return toList(String(mix), (item) => {
    const [, first, last = first, share = "1"] = /^(\d+)(?:-(\d+))?(?::(.+))?$/.exec(String(item)) ?? [];
    const low = toInteger(first, 1, max);
    const high = toInteger(last, low ?? 1, max);
    const weight = toNumber(share, 1e-12, 1e12);
    return low === undefined || high === undefined || weight === undefined ? undefined : { low, high, weight };
  });
}

export function mix(max: number): z.ZodType<number | string> {
  const expected = `a whole number from 1 to ${grouped(max)}, a range such as 3-8, or a mix such as 1:0.8,5:0.2`;
  return value(expected, (given) => {
    const text = String(given).replaceAll(" ", "");
    return parseMix(text, max) && (toInteger(text, 1, max) ?? text);
  });
}
