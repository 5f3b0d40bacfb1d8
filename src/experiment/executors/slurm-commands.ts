/** Slurm's commands. None goes through a shell, and none needs the accounting database. */
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { userInfo } from "node:os";
import { causeOf, InputError } from "../../base/errors.js";
import { printable } from "../../base/text.js";

const TIMEOUT_MILLISECONDS = 120_000;
/** Slurm's own default for MaxArraySize, less one. */
const USUAL_ARRAY_LIMIT = 1000;
/** How `sbatch` says that the cluster, or this user's share of it, has no room for so many jobs. */
const TOO_MANY_JOBS = /submit limit|MaxSubmit|GrpSubmit|Invalid job array specification|temporarily un/i;

function slurm(command: string, ...args: readonly string[]): SpawnSyncReturns<string> {
  return spawnSync(command, args, {
    encoding: "utf8",
    timeout: TIMEOUT_MILLISECONDS,
    stdio: ["ignore", "pipe", "pipe"],
  });
}

function failureOf(command: string, { error, stderr }: SpawnSyncReturns<string>): InputError {
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
    return new InputError(`--executor slurm needs ${command} on the path. Run it on the cluster's login node.`);
  return new InputError(
    `${command} failed: ${printable(error ? causeOf(error) : stderr.trim().replaceAll("\n", " "))}`,
  );
}

/** The most elements that the cluster allows in an array. */
export function arrayLimit(): number {
  const config = slurm("scontrol", "show", "config").stdout ?? "";
  const limits = [...config.matchAll(/(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d+)/g)].map(([, limit]) =>
    Number(limit),
  );
  if (limits.includes(0)) throw new InputError("this cluster has job arrays turned off (MaxArraySize is 0).");
  return limits.length > 0 ? Math.min(...limits) : USUAL_ARRAY_LIMIT;
}

/** Returns false if a smaller array might be accepted. */
export function submitArray(elements: number, args: readonly string[]): boolean {
  const outcome = slurm("sbatch", ...args);
  if (outcome.status === 0) return true;
  if (elements > 1 && TOO_MANY_JOBS.test(outcome.stderr ?? "")) return false;
  throw failureOf("sbatch", outcome);
}

function ownJobsNamed(name: string): string[] {
  return [`--name=${name}`, `--user=${userInfo().uid}`];
}

/** Whether any element still waits or runs; or the error, if the controller does not answer. */
export function isQueued(name: string): boolean | InputError {
  const outcome = slurm("squeue", "--noheader", "--all", "--format=%i", ...ownJobsNamed(name));
  return outcome.status === 0 ? outcome.stdout.trim() !== "" : failureOf("squeue", outcome);
}

export function cancel(name: string): void {
  slurm("scancel", ...ownJobsNamed(name));
}
