import { constants } from "node:os";

const SIGNALLED = 128;
const STOPPING = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function exitAsIfBy(signal: NodeJS.Signals): never {
  return process.exit(SIGNALLED + constants.signals[signal]);
}

/** Leaving through `process.exit` removes unfinished output files, which dying of the signal would not. */
export function exitOnSignals(): void {
  for (const signal of STOPPING) process.on(signal, exitAsIfBy);
}

/** For work that has nothing to remove, and never pauses to let a listener run. */
export function dieOnSignals(): void {
  for (const signal of STOPPING) process.off(signal, exitAsIfBy);
}
