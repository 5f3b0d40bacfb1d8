import { Presets, SingleBar } from "cli-progress";

const STEPS = 1000;
const QUIET_MILLISECONDS = 1000;

/** A bar on standard error that appears once a run proves long, and leaves nothing behind. */
export class ProgressBar {
  private readonly appearsAt = performance.now() + QUIET_MILLISECONDS;
  private readonly bar = new SingleBar(
    {
      format: "{bar} {percentage}%  {place}  {eta_formatted} left",
      clearOnComplete: true,
      linewrap: true,
      etaBuffer: 100,
    },
    Presets.shades_classic,
  );

  update(fraction: number, place: string): void {
    if (performance.now() < this.appearsAt) return;
    const payload = { place };
    if (this.bar.isActive) this.bar.update(fraction * STEPS, payload);
    else this.bar.start(STEPS, fraction * STEPS, payload);
  }

  /** The next update draws it again. */
  clear(): void {
    this.bar.stop();
  }
}
