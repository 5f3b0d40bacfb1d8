import { join } from "node:path";
import type { Command } from "commander";
import { InputError } from "../base/errors.js";
import { counted, quoted } from "../base/text.js";
import { flagOf, parseSettings, settingKey } from "../config/settings.js";
import { separateTraces } from "../experiment/inputs.js";
import { layerPlans, type Plan, parsePlan, readPlanFile } from "../experiment/plan.js";
import { PointStore } from "../experiment/store.js";
import { runStudy } from "../experiment/study.js";
import { writeWholeFile } from "../formats/io/whole-file.js";
import { pointsCsv, summaryCsv } from "../report/study-csv.js";
import { studySummary } from "../report/study-summary.js";
import { SCHEME } from "../simulation/study-result.js";
import { flagValues, overConfigFile } from "./flags.js";
import { withOutputs } from "./outputs.js";
import { jsonText } from "./printing.js";
import { filesNamedBy, RUN_FLAG_GROUPS, refuseMisplacedFlags } from "./run-flags.js";
import { type ExecutorFlags, throwIfAnyFailed, withStudyOptions } from "./study-flags.js";

interface StudyFlags extends ExecutorFlags {
  readonly vary?: string[];
  readonly perCore?: boolean;
  readonly label?: string[];
  readonly config?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly report?: string;
}

const KEPT_FILES = { "results.json": jsonText, "points.csv": pointsCsv, "summary.csv": summaryCsv };
const PLAN_FLAGS = ["title", "baseline", "ownResources", "saturation", "saturationFactor", "loads", "loadsOf", "seeds"];

export async function studyAction(files: string[], flags: StudyFlags, command: Command): Promise<void> {
  const kind = command.name() === "compare" ? "compare" : "sweep";
  const { out } = flags;
  if (flags.json && flags.csv) throw new InputError("--json and --csv both print to standard output. Choose one.");
  if (flags.executor === "slurm" && out === undefined)
    throw new InputError("--executor slurm needs --out, a folder that the cluster's nodes can reach.");
  const plan = await planOf(files, flags, command);
  const inputs = [...files, ...filesNamedBy(command), ...(plan.traces ?? []).flatMap(({ paths }) => paths)];
  const kept =
    out === undefined ? [] : Object.entries(KEPT_FILES).map(([name, textOf]) => ({ path: join(out, name), textOf }));
  // The page may go in the folder, which must then exist.
  if (out !== undefined) new PointStore(out);
  const result = await withOutputs(
    { report: flags.report },
    { inputs, otherOutputs: kept.map(({ path }) => path) },
    async ({ report }) => {
      const study = await withStudyOptions(flags, (options) => runStudy(kind, plan, options));
      for (const { path, textOf } of kept) writeWholeFile(path, textOf(study));
      report?.write(await (await import("../report/page/report-page.js")).reportPage(study));
      return study;
    },
  );
  process.stdout.write(flags.json ? jsonText(result) : flags.csv ? pointsCsv(result) : studySummary(result));
  if (flags.report !== undefined) console.error(`cohmesh: the report is ${flags.report}`);
  throwIfAnyFailed(result.points);
}

async function planOf(files: readonly string[], flags: StudyFlags, command: Command): Promise<Plan> {
  const isSweep = command.name() === "sweep";
  const [planFile, secondPlan] = isSweep ? files.filter((path) => /\.(ya?ml|json)$/i.test(path)) : [];
  if (secondPlan !== undefined) throw new InputError(`${quoted(secondPlan)} is a second sweep file. Give one.`);
  const paths = files.filter((path) => path !== planFile);
  const named = flags.perCore && paths.length > 0 ? [{ paths }] : await separateTraces(paths);
  const { label: labels = [] } = flags;
  if (labels.length > 0 && labels.length !== named.length)
    throw new InputError(
      `--label is given ${counted(labels.length, "time")}, for ${counted(named.length, "trace")}. Give one for each, in order.`,
    );
  const traces = named.map((trace, index) => ({ ...trace, label: labels[index] }));
  const typed = { ...(await planFromFlags(flags, command)), ...(traces.length > 0 && { traces }) };
  const plan = planFile === undefined ? typed : layerPlans(await readPlanFile(planFile), typed);
  refuseMisplacedFlags(command, plan.traces !== undefined);
  return { ...plan, defaults: await overConfigFile(flags.config, {}) };
}

async function planFromFlags({ vary = [] }: StudyFlags, command: Command): Promise<Plan> {
  const { values, placeOf } = await flagValues(command, ...RUN_FLAG_GROUPS);
  const own = Object.fromEntries(PLAN_FLAGS.map((key) => [key, command.getOptionValue(key)]));
  const axes = vary.map((axis) => {
    const [, name, list] = /^([^=]+)=(.*)$/s.exec(axis) ?? [];
    if (name === undefined)
      throw new InputError(`--vary ${quoted(axis)}: expected a setting and its values, as in 'buffer=4;8'.`);
    // A lone list of VC counts is one value: a count for each virtual network.
    const items = list.split(";").map((item) => item.trim());
    return [name, items.length > 1 || settingKey(name) === "vcs" ? items : list];
  });
  const names = axes.map(([name]) => String(name));
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice !== undefined) throw new InputError(`--vary ${twice} is given twice. Put semicolons between its values.`);
  const flagPlace = (key?: PropertyKey, name?: PropertyKey): string =>
    key === "vary" ? `--vary ${String(name)}` : placeOf(String(key)) || flagOf(String(key));
  if (command.name() === "sweep") return parsePlan({ ...values, ...own, vary: Object.fromEntries(axes) }, flagPlace);
  // For `compare`, every flag but --scheme means what it means to `run`.
  const { [SCHEME]: schemes, ...settings } = values;
  const plan = parsePlan({ ...own, vary: schemes === undefined ? {} : { [SCHEME]: schemes } }, (key, name) =>
    flagPlace(name ?? key),
  );
  return { ...plan, settings: parseSettings(settings, placeOf) };
}
