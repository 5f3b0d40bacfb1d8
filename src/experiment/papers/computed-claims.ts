/** Judges the claims that need no simulation. */
import { estimateOf } from "../../analysis/intervals.js";
import { partitionModel, type SchemeModel } from "../../analysis/partition-model.js";
import { findByName } from "../../base/text.js";
import { checkSettings } from "../../config/settings.js";
import { reliability } from "../../simulation/check.js";
import { type ClaimResult, Verdict } from "../../simulation/claim-result.js";
import type { ClaimOf } from "./paper-file.js";

/** A printed percentage is taken to stand for all that round to it. */
const ROUNDING = 0.05;

export function judgeReliability({ claim, reliability: settings, draws, paper }: ClaimOf<"reliability">): ClaimResult {
  const { share, low, high } = reliability(checkSettings(settings), draws).delivers;
  const ours = { mean: 100 * share, low: 100 * low, high: 100 * high, samples: draws };
  const verdict = ours.low - ROUNDING <= paper && paper <= ours.high + ROUNDING ? Verdict.Holds : Verdict.Fails;
  return {
    claim,
    paper,
    unit: "%",
    ours,
    verdict,
    remark: `${draws} fault draws, each checked for all pairs of nodes`,
    cases: [],
  };
}

const MODEL_FIGURES: readonly { readonly name: string; of(scheme: SchemeModel): number }[] = [
  { name: "SM", of: (scheme) => scheme.startupPackets },
  { name: "SM(D)", of: (scheme) => scheme.startupPacketsForDestinations },
  { name: "MxML", of: (scheme) => scheme.maxHops },
  { name: "MML", of: (scheme) => scheme.meanHops },
];

/** Each row of `cells` is one figure, for tbp, vbp and rp. */
export function judgeModel({ claim, model: tables }: ClaimOf<"model">): ClaimResult {
  const cases = tables.flatMap(({ cells, ...options }) => {
    const { schemes } = partitionModel({ ...options, rounded: true });
    return Object.entries(cells).flatMap(([name, printed]) => {
      const { of } = findByName("figure", name, MODEL_FIGURES);
      const title = name.replace("(D)", `(${options.destinations})`);
      return schemes.map((scheme, column) => ({
        name: `${scheme.scheme} ${options.mesh} ${title}`,
        rival: "",
        paper: printed[column],
        ours: estimateOf([of(scheme)]),
      }));
    });
  });
  const misses = cases.filter(({ paper, ours }) => paper !== ours.mean);
  const remark = misses.map(({ name, paper, ours }) => `${name} is ${ours.mean}, not ${paper}`).join("; ");
  const verdict = misses.length === 0 ? Verdict.Holds : Verdict.Fails;
  return {
    claim,
    paper: cases.length,
    unit: "cells",
    ours: estimateOf([cases.length - misses.length]),
    verdict,
    remark,
    cases: [],
  };
}
