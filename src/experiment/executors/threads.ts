import { availableParallelism } from "node:os";
import { dirname } from "node:path";
import { Piscina } from "piscina";
import { causeOf } from "../../base/errors.js";
import { builtFile } from "../../base/package.js";
import { makeScratchFile } from "../../base/scratch.js";
import type { Executor } from "./executor.js";

/** Performs tasks in worker threads: by default, one for each core. */
export function threadExecutor(workers = availableParallelism()): Executor {
  return async ({ tasks, store, signal, onSettled }) => {
    // A thread that is stopped removes none of its scratch files, so they go in a folder that this one removes.
    const scratch = makeScratchFile();
    const threads = Math.min(workers, tasks.length);
    const env = { ...process.env, TMPDIR: dirname(scratch.path) };
    const pool = new Piscina({
      filename: builtFile("thread-worker.js"),
      minThreads: threads,
      maxThreads: threads,
      env,
      recordTiming: false,
    });
    const waiting = tasks.values();
    const serve = async (): Promise<void> => {
      for (const task of waiting) {
        await pool.run({ task, folder: store.folder }, { signal: signal ?? null }).catch((error: unknown) => {
          signal?.throwIfAborted();
          store.noteFailure(task.key, { kind: "lost", message: `its worker ended: ${causeOf(error)}` });
        });
        onSettled();
      }
    };
    try {
      await Promise.all(Array.from({ length: threads }, serve));
    } finally {
      await pool.destroy();
      scratch.remove();
    }
  };
}
