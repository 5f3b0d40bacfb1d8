/** The rules by which a figure of ours, in percent or in a metric's unit, decides a claim. They are the same for all. */
import type { Estimate } from "../../analysis/intervals.js";
import { Verdict } from "../../simulation/claim-result.js";

/** A figure within this share of the paper's has the same size. */
const SAME_SIZE = 0.25;
/** Percentage points: a gain too small to count as one, a loss too small to count as one, and a likeness. */
const MARGINS = { better: 1, "no worse": 2, alike: 5 };

export type Expectation = keyof typeof MARGINS;

function boundsOf({ mean, low, high }: Estimate): [low: number, high: number] {
  return [low ?? mean, high ?? mean];
}

/** `Untested` means that the interval allows both answers. */
function decided(holds: boolean, fails: boolean): Verdict {
  return holds ? Verdict.Holds : fails ? Verdict.Fails : Verdict.Untested;
}

/** One run has no interval to tell a gain from chance. */
function leastGain({ samples }: Estimate): number {
  return samples === 1 ? MARGINS.better : 0;
}

export function orderVerdict(gain: Estimate, expectation: Expectation): Verdict {
  const [low, high] = boundsOf(gain);
  const margin = MARGINS[expectation];
  if (expectation === "better") return decided(low > leastGain(gain), high < margin);
  if (expectation === "no worse") return decided(low >= -margin, high < -margin);
  return decided(low >= -margin && high <= margin, high < -margin || low > margin);
}

/** One failing case refutes a claim about all. */
export function verdictOverAll(verdicts: readonly Verdict[]): Verdict {
  return decided(
    verdicts.every((verdict) => verdict === Verdict.Holds),
    verdicts.includes(Verdict.Fails),
  );
}

export function gainVerdict(gain: Estimate, paper: number, isBound = false): Verdict {
  const [low, high] = boundsOf(gain);
  const least = leastGain(gain);
  const hasDirection = paper > 0 ? low > least : high < -least;
  const hasSize = isBound ? gain.mean >= paper : Math.abs(gain.mean - paper) <= SAME_SIZE * Math.abs(paper);
  if (hasDirection && hasSize) return Verdict.Holds;
  if (low <= paper && paper <= high) return Verdict.Untested;
  return hasDirection ? Verdict.OtherSize : Verdict.Fails;
}

/** A value has no direction. */
export function valueVerdict(value: Estimate, paper: number, isBound = false): Verdict {
  const [low, high] = boundsOf(value);
  if (isBound) return decided(low >= paper, high < paper);
  return decided(Math.abs(value.mean - paper) <= SAME_SIZE * paper, paper < low || paper > high);
}
