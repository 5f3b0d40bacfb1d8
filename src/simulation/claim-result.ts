/** What became of a paper's claims. */
import type { Estimate } from "../analysis/intervals.js";

export const Verdict = {
  Holds: "holds",
  OtherSize: "same direction, different size",
  Fails: "does not hold",
  Untested: "cannot be tested",
} as const;
export type Verdict = (typeof Verdict)[keyof typeof Verdict];

export interface ClaimResult {
  readonly claim: string;
  /** The paper's figure. Null if it gives only an order. */
  readonly paper: number | null;
  /** A figure in percent is a gain over the rival, unless the claim is about a share. */
  readonly unit: string;
  readonly ours: Estimate | null;
  readonly verdict: Verdict;
  /** Which case `ours` is that of, or why there is no verdict. */
  readonly remark: string;
  /** Every case that the claim covers. */
  readonly cases: readonly {
    readonly name: string;
    readonly rival: string;
    readonly paper: number | null;
    readonly ours: Estimate;
  }[];
}

export interface PaperResult {
  readonly id: string;
  readonly citation: string;
  readonly setUp: string;
  /** For each experiment, how long its runs were. */
  readonly lengths: Readonly<Record<string, string>>;
  readonly claims: readonly ClaimResult[];
}
