/** Signals, each zero at rest, with their values of the last few cycles: what registered wires carry to other routers. */
export class DelayLine {
  /** How often a signal has changed. */
  updates = 0;
  private readonly current: Int32Array;
  private readonly frames: Int32Array[];
  private newest = 0;
  private raised = 0;
  /** The frames that may still hold a raised signal. */
  private staleFrames = 0;

  constructor(signals: number, longestDelay: number) {
    this.current = new Int32Array(signals);
    this.frames = Array.from({ length: longestDelay + 1 }, () => new Int32Array(signals));
  }

  now(signal: number): number {
    return this.current[signal];
  }

  set(signal: number, value: number): void {
    this.updates += Number(value !== this.current[signal]);
    this.raised += Number(value !== 0) - Number(this.current[signal] !== 0);
    this.current[signal] = value;
  }

  /** The value that `tick` latched so many cycles ago; 0 is this cycle's. */
  ago(cycles: number, signal: number): number {
    const frame = this.newest - cycles;
    return this.frames[frame < 0 ? frame + this.frames.length : frame][signal];
  }

  tick(): void {
    if (this.settled()) return;
    this.staleFrames = this.raised > 0 ? this.frames.length : this.staleFrames - 1;
    this.newest = this.newest + 1 === this.frames.length ? 0 : this.newest + 1;
    this.frames[this.newest].set(this.current);
  }

  settled(): boolean {
    return this.raised === 0 && this.staleFrames === 0;
  }
}
