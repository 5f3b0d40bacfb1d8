import type { Warn } from "../../base/errors.js";
import type { PointStore } from "../store.js";
import type { Task } from "../task.js";

export interface Batch {
  /** None of them is settled yet. */
  readonly tasks: readonly Task[];
  readonly store: PointStore;
  readonly signal: AbortSignal | undefined;
  readonly warn: Warn;
  /** Call once for each task, when the store has its result or its failure. */
  onSettled(): void;
}

/** Has every task of a batch performed, wherever that is. */
export type Executor = (batch: Batch) => Promise<void>;
