import { counted, grouped } from "../../base/text.js";
import type { Settings } from "../../config/schema.js";
import type { ClaimResult, PaperResult } from "../../simulation/claim-result.js";
import type { StudyResult } from "../../simulation/study-result.js";
import type { Plan } from "../plan.js";
import { runStudy, type StudyOptions } from "../study.js";
import { judgeModel, judgeReliability } from "./computed-claims.js";
import { judgeMeasured, untested } from "./measured-claims.js";
import { type Claim, locatePaper, readPaper } from "./paper-file.js";

const QUICK = { messages: 1500, warmupMessages: 300, maxAccesses: 100_000, seeds: 3 };

export interface ReproduceOptions extends StudyOptions {
  /** Cuts every experiment short. */
  readonly quick?: boolean | undefined;
  /** Gets each experiment's sweep as it ends. */
  readonly onExperiment?: ((name: string, study: StudyResult) => Promise<void> | void) | undefined;
}

/** Runs a paper's experiments, and judges its claims. `given` is its number, or a data file. */
export async function reproducePaper(given: string, options: ReproduceOptions = {}): Promise<PaperResult> {
  const { name: id, path } = locatePaper(given);
  const { citation, setUp, experiments, claims } = await readPaper(path);
  const studies = new Map<string, StudyResult>();
  const lengths: Record<string, string> = {};
  for (const [name, whole] of experiments) {
    const plan = options.quick ? shortened(whole) : whole;
    const study = await runStudy("sweep", { title: `${id}: ${name}`, ...plan }, options);
    await options.onExperiment?.(`${id}-${name}`, study);
    studies.set(name, study);
    lengths[name] = lengthOf(plan);
  }
  return { id, citation, setUp, lengths, claims: claims.map((claim) => judge(claim, studies)) };
}

function judge(claim: Claim, studies: ReadonlyMap<string, StudyResult>): ClaimResult {
  if ("untestable" in claim) return untested(claim.claim, claim.untestable);
  if ("reliability" in claim) return judgeReliability(claim);
  if ("model" in claim) return judgeModel(claim);
  return judgeMeasured(claim, studies.get(claim.in) as StudyResult);
}

function shortened(plan: Plan): Plan {
  const cut = (settings: Settings): Settings => {
    if (plan.traces !== undefined)
      return { ...settings, maxAccesses: Math.min(settings.maxAccesses ?? QUICK.maxAccesses, QUICK.maxAccesses) };
    const { messages, warmupMessages = 0 } = settings;
    if (messages === undefined) return settings;
    return {
      ...settings,
      messages: Math.min(messages, QUICK.messages),
      warmupMessages: Math.min(warmupMessages, QUICK.warmupMessages),
    };
  };
  return {
    ...plan,
    settings: cut(plan.settings),
    ...(plan.search && { search: cut(plan.search) }),
    ...(plan.seeds && { seeds: Math.min(plan.seeds, QUICK.seeds) }),
  };
}

function lengthOf({ settings, search, traces, seeds: count = 1 }: Plan): string {
  const { messages, warmupMessages = 0, maxAccesses, cycles } = settings;
  const seeds = counted(count, "seed");
  if (traces !== undefined)
    return `${maxAccesses ? `the first ${grouped(maxAccesses)} accesses` : "whole traces"}, ${seeds}`;
  if (messages === undefined)
    return `${cycles === undefined ? "the default length" : counted(cycles, "cycle")}, ${seeds}`;
  const inSearch = search?.messages === undefined ? "" : ` (${grouped(search.messages)} in the search)`;
  return `${counted(messages, "message")} after ${grouped(warmupMessages)}${inSearch}, ${seeds}`;
}
