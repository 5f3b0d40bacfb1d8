import type { Warn } from "./errors.js";

/** Passes each warning on once, however many passes over the input raise it. */
export class Warnings {
  private readonly seen = new Set<string>();

  constructor(private readonly listener?: Warn) {}

  readonly warn: Warn = (warning) => {
    if (!this.seen.has(warning)) this.listener?.(warning);
    this.seen.add(warning);
  };

  all(): string[] {
    return [...this.seen];
  }
}

/** For a warning that every line of a file might raise. */
export function firstOnly(warn: Warn): Warn {
  let hasWarned = false;
  return (warning) => {
    if (!hasWarned) warn(warning);
    hasWarned = true;
  };
}
