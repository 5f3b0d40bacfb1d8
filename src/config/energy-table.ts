import type * as z from "zod";
import { printable, quoted, suggestion } from "../base/text.js";
import { isRecord, toNumber, value } from "./values.js";

const MAX_SOURCE_LENGTH = 1000;

/** Picojoules for each bit of a flit, and for each grant and side-band update; and the clock that turns them into power. */
const BUILT_IN_FIGURES = {
  bufferWritePerBit: 0.0325,
  bufferReadPerBit: 0.0247,
  crossbarPerBit: 0.00625,
  linkPerBit: 0.0488,
  verticalLinkPerBit: 0.025,
  grant: 0.05,
  sideBandUpdate: 0.195,
  clockMhz: 1000,
};

export type EnergyTable = typeof BUILT_IN_FIGURES & { source: string };

export const BUILT_IN_ENERGY: EnergyTable = {
  source: "derived from the dynamic energies in Noxim's power.yaml",
  ...BUILT_IN_FIGURES,
};

const FIGURE_NAMES = Object.keys(BUILT_IN_FIGURES);

/** Entries that are left out keep their built-in values, and the table's source then says so. */
export const energyTable: z.ZodType<EnergyTable> = value(
  "a table of energies, with keys such as linkPerBit",
  (given) => {
    if (!isRecord(given)) return undefined;
    const { source = "not stated", ...figures } = given;
    const entries = Object.entries(figures).map(([key, figure]) => {
      if (!FIGURE_NAMES.includes(key)) throw new Error(`unknown entry ${quoted(key)}.${suggestion(key, FIGURE_NAMES)}`);
      const least = key === "clockMhz" ? 1 : 0;
      const number = toNumber(figure, least, 1e6);
      if (number === undefined) throw new Error(`${key} must be a number from ${least} to a million.`);
      return [key, number];
    });
    const rest = entries.length < FIGURE_NAMES.length ? `; other entries ${BUILT_IN_ENERGY.source}` : "";
    const stated = `${printable(String(source)).slice(0, MAX_SOURCE_LENGTH - rest.length)}${rest}`;
    return { ...BUILT_IN_ENERGY, ...Object.fromEntries(entries), source: stated };
  },
);
