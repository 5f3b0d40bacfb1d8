import { counted } from "../../base/text.js";
import { FieldError } from "../io/csv-fields.js";
import type { MemorySink } from "./trace.js";

/** gem5's own defaults. */
export const GEM5_TICKS_PER_SECOND = 1e12;
const GEM5_CLOCK_MHZ = 2000;

export function ticksPerCycleAt(clockMhz: number | null | undefined, ticksPerSecond: number): number {
  return ticksPerSecond / ((clockMhz ?? GEM5_CLOCK_MHZ) * 1e6);
}

/** Turns timestamps, counted from the start of the trace, into the gaps between each thread's accesses. */
export class ThreadClocks {
  private readonly freeFrom: number[] = [];
  private readonly latestTick: number[] = [];

  constructor(
    private readonly sink: MemorySink,
    private readonly ticksPerCycle: number,
  ) {}

  /** Sends the gap that comes before an access. The access itself fills one cycle. */
  beginAccess(thread: number, tick: number): void {
    const early = (this.latestTick[thread] ?? 0) - tick;
    if (early > 0) {
      const earlier = this.latestTick[thread] === undefined ? "the trace's first" : "its thread's previous one";
      throw new FieldError(`the access comes ${counted(early, "tick")} before ${earlier}. Sort the records by tick.`);
    }
    this.latestTick[thread] = tick;
    const cycle = this.cycleOf(tick);
    const freeFrom = this.freeFrom[thread] ?? 0;
    if (cycle > freeFrom) this.sink.gap(thread, cycle - freeFrom);
    this.freeFrom[thread] = Math.max(freeFrom, cycle + 1);
  }

  /** Time that the recorded machine spent on an access is no gap: the simulated one spends its own. */
  endAccess(thread: number, tick: number): void {
    this.freeFrom[thread] = Math.max(this.freeFrom[thread] ?? 0, this.cycleOf(tick));
  }

  /** Rounding whole timestamps, not their differences, keeps the errors from adding up. */
  private cycleOf(tick: number): number {
    const cycle = Math.floor(tick / this.ticksPerCycle);
    if (cycle > Number.MAX_SAFE_INTEGER) throw new FieldError("the tick lies more than 2^53 cycles after the first.");
    return cycle;
  }
}
