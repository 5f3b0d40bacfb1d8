/** Noxim's traffic tables: `src dst [pir [por [t_on [t_off [t_period]]]]]` on each line. */
import { InputError, type Warn } from "../../base/errors.js";
import { counted, grouped, quoted } from "../../base/text.js";
import { toInteger, toNumber } from "../../config/values.js";
import { MAX_NODES } from "../../topology/topology.js";
import { COMMENT_SIGN, isBlankOrComment, wordsOf } from "../io/cells.js";
import { FieldError, located } from "../io/csv-fields.js";
import type { Input } from "../io/input.js";
import { readLines } from "../io/text-lines.js";

export const MAX_FLOWS = 1 << 20;
const MAX_TIME = 2 ** 31 - 1;
/** The `%` of a percentage starts no comment: the rate would be read a hundred times too high. */
const COMMENT = new RegExp(`(?<!\\d)%|%(?![",;\\t]|\\s*$|\\s+\\d)|${COMMENT_SIGN}|//`);
const COLUMNS = ["src", "dst", "pir", "por", "t_on", "t_off", "t_period"];
export const STARTS_WITH_CELL = /^[\s"]*\+?\d+"?\s*[,;]/;
const LAYOUT = 'Noxim lines look like "src dst pir por t_on t_off t_period", and comments start with %.';

/** Whatever is undefined follows from the settings of the run. */
export interface NoximFlow {
  readonly source: number;
  readonly destination: number;
  /** The chance of a packet in a cycle; and in a cycle that follows one in which the source made a packet. */
  readonly pir: number | undefined;
  readonly por: number | undefined;
  /** The flow is active when `on < cycle mod period < off`. */
  readonly on: number;
  readonly off: number | undefined;
  readonly period: number | undefined;
}

export interface NoximTable {
  readonly format: "noxim";
  readonly input: Input;
  /** One more than the highest node. */
  readonly nodes: number;
  readonly flows: readonly NoximFlow[];
}

/** A line's fields, up to any comment. */
export function fieldsOf(line: string): string[] {
  return isBlankOrComment(line) ? [] : wordsOf(line.split(COMMENT, 1)[0]);
}

export async function readNoximTable(input: Input, warn: Warn): Promise<NoximTable> {
  const flows: NoximFlow[] = [];
  const oddities = new Oddities();
  let nodes = 0;
  let previousWidth = 0;
  let isSpaced = false;
  for await (const { first, lines, unterminated } of readLines(input)) {
    for (const [offset, text] of lines.entries()) {
      const cells = fieldsOf(text);
      if (cells.length === 0) continue;
      // In a table that Noxim can read, a line of cells is one that it ignores.
      const fields = isSpaced && STARTS_WITH_CELL.test(text) ? [text] : cells;
      const place = `${input.name}:${first + offset}`;
      const note = (oddity: string): void => oddities.note(oddity, place);
      try {
        const flow = flowOf(fields, note);
        if (flow === undefined) continue;
        if (/\d *\t *\t\s*[\d.]/.test(text))
          note("two tabs in a row part two fields, as in Noxim, and are no empty cell");
        isSpaced ||= !STARTS_WITH_CELL.test(text);
        if (flows.push(flow) > MAX_FLOWS) throw new FieldError(`a table is limited to ${grouped(MAX_FLOWS)} flows.`);
        nodes = Math.max(nodes, flow.source + 1, flow.destination + 1);
      } catch (error) {
        throw located(error, place);
      }
      if (unterminated && fields.length < previousWidth) note("the file ends within a short line: it may be truncated");
      previousWidth = fields.length;
    }
  }
  if (flows.length === 0) throw new InputError(`${input.name}: the table has no flow. ${LAYOUT}`);
  oddities.report(warn);
  return { format: "noxim", input, nodes, flows };
}

/** Noxim keeps the start of a line that it cannot read to the end. That changes a rate unseen, so it is refused here. */
function flowOf(fields: readonly string[], note: (oddity: string) => void): NoximFlow | undefined {
  if (fields.join() === "-1") {
    throw new FieldError("-1 ends a cycle in Noxim's hardcoded traffic, which is not a table. Rewrite it as CSV.");
  }
  if (!/^[+-]?\d+$/.test(fields[0]) || !/^[+-]?\d/.test(fields[1] ?? "")) {
    const places = fields.map((field) => COLUMNS.indexOf(field.toLowerCase()));
    if (
      places.filter((place) => place >= 0).length > 1 &&
      places[0] >= 0 &&
      places.some((place, index) => place >= 0 && place !== index)
    )
      throw new FieldError(`a table's columns are read by their order, which is not this one. ${LAYOUT}`);
    note("the line does not start with two whole numbers, and is ignored, as in Noxim");
    return undefined;
  }
  if (fields.length > COLUMNS.length) throw new FieldError(`the line has ${fields.length} fields. ${LAYOUT}`);
  const source = wholeField("src", fields[0], 0, MAX_NODES - 1);
  const destination = wholeField("dst", fields[1], 0, MAX_NODES - 1);
  const pir = chanceField("pir", fields[2], () => note("pir is outside 0 to 1, so --rate applies, as in Noxim"));
  const por = chanceField("por", fields[3], () => note("por is outside 0 to 1, so pir applies, as in Noxim"));
  const on = timeField("t_on", fields[4], 0) ?? 0;
  const off = timeField("t_off", fields[5], 0);
  const period = timeField("t_period", fields[6], 1);
  if (off !== undefined && off <= on) throw new FieldError(`t_off ${off} must be above t_on ${on}.`);
  if (period !== undefined && period <= (off ?? 0)) {
    throw new FieldError(`t_period ${period} must be above t_off ${off}.`);
  }
  return { source, destination, pir, por, on, off, period };
}

function chanceField(name: string, text: string | undefined, noteOutside: () => void): number | undefined {
  if (text === undefined) return undefined;
  const chance = toNumber(text, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY);
  if (chance === undefined) throw new FieldError(`${name} ${quoted(text)} is not a number such as 0.01. ${LAYOUT}`);
  if (chance >= 0 && chance <= 1) return chance;
  noteOutside();
  return undefined;
}

/** A value below `least` asks for the default. */
function timeField(name: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  const time = wholeField(name, text, -MAX_TIME, MAX_TIME);
  return time < least ? undefined : time;
}

/** Plain digits only: "10.000" may mean thousands, and Noxim reads "1e4" as 1. */
function wholeField(name: string, text: string, min: number, max: number): number {
  const value = /^[+-]?\d+$/.test(text) ? toInteger(text, min, max) : undefined;
  if (value !== undefined) return value;
  throw new FieldError(`${name} ${quoted(text)} is not a whole number from 0 to ${grouped(max)}, in plain digits.`);
}

/** Makes one warning of each kind, however many lines raise it. */
class Oddities {
  private readonly found = new Map<string, { place: string; others: number }>();

  note(oddity: string, place: string): void {
    const known = this.found.get(oddity);
    if (known === undefined) this.found.set(oddity, { place, others: 0 });
    else known.others++;
  }

  report(warn: Warn): void {
    for (const [oddity, { place, others }] of this.found) {
      warn(`${place}: ${oddity}.${others > 0 ? ` The same goes for ${counted(others, "later line")}.` : ""}`);
    }
  }
}
