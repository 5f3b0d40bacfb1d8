/** Tells a Noxim table, which has no header, from other columns of numbers. */
import { MAX_NODES } from "../../topology/topology.js";
import type { Input } from "../io/input.js";
import { readLines } from "../io/text-lines.js";
import { fieldsOf, MAX_FLOWS, STARTS_WITH_CELL } from "./noxim-reader.js";

const SAMPLE_LINES = 1000;

/** Two nodes, and then nothing or something like a chance. A whole number above 1 there suggests another format. */
const FLOW = /^\+?\d+ \+?\d+($| (?!0x|0*([2-9]|[1-9]\d+)( |$))[-+.\d])/i;

/** `rival` matches the records of a format whose lines can also be two bare numbers. */
export async function likenessToNoxim(input: Input, rival: RegExp): Promise<"table" | "ambiguous" | "other"> {
  const lines = { shared: 0, flows: 0, comments: 0, strays: 0 };
  for await (const text of eachLine(input)) {
    const fields = fieldsOf(text);
    const spaced = fields.join(" ");
    if (rival.test(spaced) && !/%|\/\//.test(text)) {
      const namesNode = /^(0|[1-9]\d*)$/.test(fields[1]) && Number(fields[1]) < MAX_NODES;
      if (!namesNode && lines.flows + lines.comments === 0) return "other";
      lines[namesNode ? "shared" : "strays"]++;
    } else if (fields.length > 0) lines[isFlow(spaced, text) ? "flows" : "strays"]++;
    else if (/^\s*(%|\/\/)/.test(text)) lines.comments++;
    if (lines.shared > MAX_FLOWS || lines.flows + lines.strays >= SAMPLE_LINES) break;
  }
  const { shared, flows, comments, strays } = lines;
  if (comments > 0) return shared + flows > 0 ? "table" : "other";
  if (flows > 0) return shared + flows >= strays ? "table" : "other";
  return shared > 0 && shared <= MAX_FLOWS && strays === 0 ? "ambiguous" : "other";
}

/** Whole numbers between commas or semicolons are more likely a CSV trace that has lost its header. */
function isFlow(spaced: string, text: string): boolean {
  return FLOW.test(spaced) && (!STARTS_WITH_CELL.test(text) || /^\S+ \S+ \d*[.,e]/i.test(spaced));
}

async function* eachLine(input: Input): AsyncGenerator<string> {
  for await (const { lines } of readLines(input)) yield* lines;
}
