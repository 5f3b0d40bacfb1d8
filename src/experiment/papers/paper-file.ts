/** A paper's data file: its set-up, its experiments as sweeps, and its claims. */
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as z from "zod";
import { InputError } from "../../base/errors.js";
import { packageFolder } from "../../base/package.js";
import { findByName } from "../../base/text.js";
import { integer, onOff, toNumber, value } from "../../config/values.js";
import { readYamlFile } from "../../formats/io/yaml-document.js";
import { METRIC_NAMES } from "../../simulation/metrics.js";
import { layerPlans, type Plan, parsePlan, relativeTo } from "../plan.js";

const number = value("a number", (given) => toNumber(given, -1e9, 1e9));
const names = z.union([z.string(), z.array(z.string())]).transform((given) => [given].flat());
const mapping = z.record(z.string(), z.unknown());
/** By axis, the labels that a claim covers. Of any other axis it covers all. */
const selection = z.record(z.string(), names);
const measured = { claim: z.string(), in: z.string(), metric: z.enum(METRIC_NAMES), where: selection.default({}) };

const CLAIMS = {
  untestable: z.strictObject({ claim: z.string(), untestable: z.string() }),
  /** `of` does better than each of `over`. */
  over: z.strictObject({
    ...measured,
    of: names,
    over: names,
    expect: z.enum(["better", "no worse", "alike"]).default("better"),
    /** The gain in percent: the mean over the cases, the best of them, or a bound. */
    paper: number.optional(),
    take: z.enum(["mean", "best", "at least"]).default("mean"),
    /** The paper's gain in each case, by the label of the case's first axis and in the order of `over`. */
    cases: z.record(z.string(), z.array(number)).optional(),
    /** The claim is that the mean gain is greater than it is here. */
    beyond: selection.optional(),
  }),
  /** A metric's own value, as a mean over the cases. */
  value: z.strictObject({ ...measured, value: number, atLeast: onOff.default(false) }),
  /** The percentage of fault draws in which every pair of nodes stays connected. */
  reliability: z.strictObject({ claim: z.string(), reliability: mapping, draws: integer(1), paper: number }),
  /** A printed table of the analytical model: by mesh, scheme and figure. */
  model: z.strictObject({
    claim: z.string(),
    model: z.array(
      z.strictObject({
        mesh: z.string(),
        cells: z.record(z.string().regex(/^(SM|SM\(\d+\)|MxML|MML)$/), z.array(number).length(3)),
      }),
    ),
  }),
};

export type ClaimOf<Kind extends keyof typeof CLAIMS> = z.infer<(typeof CLAIMS)[Kind]>;
export type Claim = ClaimOf<keyof typeof CLAIMS>;

const fileSchema = z.strictObject({
  citation: z.string(),
  setUp: z.string(),
  shared: mapping.default({}),
  experiments: z.record(z.string().regex(/^[\w-]+$/), mapping).default({}),
  claims: z.array(mapping),
});

export interface Paper {
  readonly citation: string;
  readonly setUp: string;
  readonly experiments: ReadonlyMap<string, Plan>;
  readonly claims: readonly Claim[];
}

/** The shipped files. That of the central paper, on path partitioning, comes first. */
export function shippedPapers(): { name: string; path: string }[] {
  const folder = join(packageFolder(), "experiments");
  const papers = readdirSync(folder)
    .sort()
    .map((file) => ({ name: file.split("-")[0], path: join(folder, file) }));
  return papers.sort((a, b) => Number(b.name === "015") - Number(a.name === "015"));
}

/** A shipped paper by its number, or a file of the user's. */
export function locatePaper(given: string): { name: string; path: string } {
  if (/\.ya?ml$/i.test(given)) return { name: given.replace(/^.*[\\/]|\.ya?ml$/gi, ""), path: given };
  return findByName("paper", given.padStart(3, "0"), shippedPapers());
}

export async function readPaper(path: string): Promise<Paper> {
  const { content, placeOf } = await readYamlFile(path);
  const parsed = <Value>(schema: z.ZodType<Value>, given: unknown, ...within: PropertyKey[]): Value => {
    const { data, error } = schema.safeParse(given);
    if (error !== undefined)
      throw new InputError(`${placeOf(...within, ...error.issues[0].path)}: ${error.issues[0].message}`);
    return data;
  };
  const file = parsed(fileSchema, content);
  const planAt = (given: unknown, ...within: string[]): Plan =>
    relativeTo(
      dirname(path),
      parsePlan(given, (...steps) => placeOf(...within, ...steps)),
    );
  const shared = planAt(file.shared, "shared");
  const experiments = new Map(
    Object.entries(file.experiments).map(([name, plan]) => [
      name,
      layerPlans(shared, planAt(plan, "experiments", name)),
    ]),
  );
  const kinds = Object.keys(CLAIMS) as (keyof typeof CLAIMS)[];
  const claims = file.claims.map((given, index) => {
    const claim = parsed<Claim>(CLAIMS[kinds.find((kind) => kind in given) ?? "over"], given, "claims", index);
    if ("in" in claim && !experiments.has(claim.in))
      throw new InputError(`${placeOf("claims", index, "in")}: there is no such experiment.`);
    return claim;
  });
  return { citation: file.citation, setUp: file.setUp.trim(), experiments, claims };
}
