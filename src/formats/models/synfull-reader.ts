/** Reads the models that SynFull's R scripts write. Their tables come in one fixed order. */
import { Weights } from "../../base/weights.js";
import type { Input } from "../io/input.js";
import { ModelLines } from "./synfull-lines.js";
import {
  type ForwardChances,
  type MacroPhase,
  type MicroClass,
  REQUEST_KINDS,
  type SynFullModel,
  type WeightsByNode,
} from "./synfull-model.js";

const MAX_STATES = 256;
const MAX_MODEL_NODES = 512;
const MAX_PHASE_CYCLES = 2 ** 31 - 1;
const MAX_REQUESTS_OF_A_KIND = 10_000;

/** The prefixes of the tables of `REQUEST_KINDS`. */
const REQUEST_TABLES = ["WRITE", "READ", "CCR", "DCR"];

type Role = "cache" | "directory";

export async function readSynFullModel(input: Input): Promise<SynFullModel> {
  const lines = await ModelLines.read(input);
  const phaseCount = lines.setting("HIER_CLASSES", 1, MAX_STATES);
  const macroPhaseCycles = lines.setting("TIME_SPAN", 1, MAX_PHASE_CYCLES);
  let nodes: number | undefined;
  const phases = readChain(lines, "HIER_MARKOV", phaseCount).map((state, index): MacroPhase => {
    lines.setting("HIER_BEGIN_ID", index + 1, index + 1);
    lines.setting("MEMORY", 1, 1);
    nodes = lines.setting("NUM_NODES", nodes ?? 2, nodes ?? MAX_MODEL_NODES);
    if (nodes % 2 === 1) lines.fail(`NUM_NODES is ${nodes}, but must be even: a directory for each cache.`);
    const classCount = lines.setting("NUM_CLASSES", 1, MAX_STATES);
    const microPhaseCycles = lines.setting("RESOLUTION", 2, MAX_PHASE_CYCLES);
    const tables = new PhaseReader(lines, nodes, classCount).read();
    lines.keyword("END_HIER");
    return { ...state, microPhaseCycles, ...tables };
  });
  lines.expectEnd();
  return { format: "synfull", input, nodes: nodes as number, macroPhaseCycles, phases };
}

/** A Markov chain's transitions, and the steady state that follows them. */
function readChain(lines: ModelLines, name: string, states: number): { successors: Weights; steadyShare: number }[] {
  const chain = Array.from({ length: states }, () => ({ successors: new Weights(), steadyShare: 0 }));
  const rows = { minRows: states, maxRows: states };
  lines.table(name, { columns: states, ...rows }, (fields, from) => {
    for (const [to, field] of fields.entries()) chain[from].successors.add(to, lines.weight(field));
  });
  lines.table(`${name}_STEADY`, { columns: 1, ...rows }, ([share], state) => {
    chain[state].steadyShare = lines.weight(share);
  });
  return chain;
}

/** Reads the tables of one macro phase. Each method returns an entry for each class. */
class PhaseReader {
  constructor(
    private readonly lines: ModelLines,
    private readonly nodes: number,
    private readonly classCount: number,
  ) {}

  read(): Pick<MacroPhase, "classes" | "forwardChances"> {
    const cacheRows = { minRows: this.nodes / 2, maxRows: this.nodes / 2 };
    const countRows = { minRows: 1, maxRows: MAX_REQUESTS_OF_A_KIND + 1 };
    const chain = readChain(this.lines, "MARKOV", this.classCount);
    const caches = REQUEST_TABLES.map((kind) => this.columns(`${kind}_SPATIAL`, cacheRows, (row) => 2 * row));
    const directories = REQUEST_TABLES.map((kind) => this.flows(`${kind}_FLOWS`, "cache", "directory"));
    const counts = REQUEST_TABLES.map((kind) => this.columns(`${kind}_INJECTION`, countRows, (row) => row));
    const forwardChances = this.forwardChances();
    const owners = this.flows("FORWARD_FLOWS", "directory", "cache");
    const invalidationCounts = this.byNode("INVALIDATE_PROBABILITY", ([microClass, directory, count]) => [
      microClass,
      this.node("directory", directory),
      this.lines.wholeNumber("the count", count, 0, this.nodes / 2),
    ]);
    const sharers = this.flows("INVALIDATE_FLOWS", "directory", "cache");
    const classes = chain.map(({ successors }, index): MicroClass => {
      const requests = REQUEST_KINDS.map((kind, table) => [
        kind,
        { counts: counts[table][index], caches: caches[table][index], directories: directories[table][index] },
      ]);
      return {
        successors,
        requests: Object.fromEntries(requests),
        owners: owners[index],
        invalidationCounts: invalidationCounts[index],
        sharers: sharers[index],
      };
    });
    return { classes, forwardChances };
  }

  /** A table with a column of weights for each class. */
  private columns(
    name: string,
    rows: { minRows: number; maxRows: number },
    valueOfRow: (row: number) => number,
  ): Weights[] {
    const columns = Array.from({ length: this.classCount }, () => new Weights());
    this.lines.table(name, { columns: this.classCount, ...rows }, (fields, row) => {
      for (const [column, field] of fields.entries()) columns[column].add(valueOfRow(row), this.lines.weight(field));
    });
    return columns;
  }

  private flows(name: string, from: Role, to: Role): WeightsByNode[] {
    return this.byNode(name, ([source, destination, microClass]) => [
      microClass,
      this.node(from, source),
      this.node(to, destination),
    ]);
  }

  /** A table whose rows name a class, a node and a value in some order, and then a weight. */
  private byNode(
    name: string,
    keysOf: (fields: readonly string[]) => [microClass: string, node: number, value: number],
  ): WeightsByNode[] {
    const tables = Array.from({ length: this.classCount }, () => new Map<number, Weights>());
    const seen = new Set<number>();
    this.lines.table(name, { columns: 4 }, (fields) => {
      const [classText, node, value] = keysOf(fields);
      const index = this.lines.wholeNumber("the class", classText, 1, this.classCount) - 1;
      const key = (index * this.nodes + node) * this.nodes + value;
      if (seen.has(key)) this.lines.fail(`${name} already has a row for ${fields.slice(0, 3).join(" ")}.`);
      seen.add(key);
      const weights = tables[index].get(node) ?? new Weights();
      weights.add(value, this.lines.weight(fields[3]));
      tables[index].set(node, weights);
    });
    return tables;
  }

  /** Published models hold chances slightly above 1, so there is no upper limit. */
  private forwardChances(): Map<number, ForwardChances> {
    const chances = new Map<number, ForwardChances>();
    this.lines.table("FORWARD_PROBABILITY", { columns: 3 }, ([node, write, read]) => {
      const directory = this.node("directory", node);
      if (chances.has(directory)) this.lines.fail(`FORWARD_PROBABILITY already has a row for ${directory}.`);
      chances.set(directory, { write: this.lines.weight(write), read: this.lines.weight(read) });
    });
    return chances;
  }

  private node(role: Role, text: string): number {
    const node = this.lines.wholeNumber(`the ${role}`, text, 0, this.nodes - 1);
    if ((node % 2 === 0) === (role === "cache")) return node;
    return this.lines.fail(`node ${node} is not a ${role}: caches are even, and directories odd.`);
  }
}
