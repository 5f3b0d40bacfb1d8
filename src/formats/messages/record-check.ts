import { InputError } from "../../base/errors.js";
import { Fifo } from "../../base/fifo.js";
import { grouped } from "../../base/text.js";
import { MAX_VCS } from "../../network/options.js";
import { MAX_TYPE_LENGTH } from "../../network/seam.js";
import { RecentRows } from "./recent-rows.js";
import {
  type Dependency,
  EVERYWHERE,
  filtered,
  MAX_DEPENDENCIES,
  type MessageTrace,
  type TraceRecord,
} from "./trace.js";

/** Trace nodes may outnumber a mesh's, since they can be mapped. */
export const MAX_TRACE_NODES = 65_536;
const MAX_WINDOW_DESTINATIONS = 1 << 26;
const MAX_WINDOW_DEPENDENCIES = 1 << 23;

/** The trace, refusing any record that breaks a rule common to all formats. */
export function checked(trace: MessageTrace, window: number): MessageTrace {
  return filtered(trace, () => {
    const recent = new RecentRows<TraceRecord>(window);
    const load = new WindowLoad(window);
    let previousId = -1;
    return {
      push(record, output) {
        let problem = fieldProblem(record, trace.header.nodes);
        if (trace.header.freeIds) {
          if (record.after.length > 0) problem ??= "a trace with free ids cannot have dependencies.";
        } else if (record.id <= previousId)
          problem ??= `id ${record.id} follows id ${previousId}, but ids must increase.`;
        for (const dependency of record.after) problem ??= dependencyProblem(record, dependency, recent, window);
        problem ??= load.add(record);
        if (problem !== undefined) throw new InputError(`${trace.locate(record.place)}: ${problem}`);
        previousId = record.id;
        recent.push(record);
        output.push(record);
      },
    };
  });
}

/** The rows of the dependency window are all held, so their lists must be limited together. */
class WindowLoad {
  private readonly rows = new Fifo<TraceRecord>();
  private destinations = 0;
  private dependencies = 0;

  constructor(private readonly window: number) {}

  add(record: TraceRecord): string | undefined {
    this.rows.push(record);
    this.count(record, 1);
    if (this.rows.size > this.window) this.count(this.rows.shift() as TraceRecord, -1);
    if (this.destinations <= MAX_WINDOW_DESTINATIONS && this.dependencies <= MAX_WINDOW_DEPENDENCIES) return undefined;
    return `the last ${grouped(this.rows.size)} rows have more than the limit of 2^26 destinations or 2^23 dependencies. Lower --dependency-window.`;
  }

  private count({ destinations, after }: TraceRecord, sign: number): void {
    this.destinations += sign * destinations.length;
    this.dependencies += sign * after.length;
  }
}

function fieldProblem(record: TraceRecord, nodes: number | undefined): string | undefined {
  const { source, destinations, size, vnet } = record;
  if (Math.max(record.id, record.cycle, record.delay ?? 0) > Number.MAX_SAFE_INTEGER) {
    return "the id, cycle or delay is beyond 2^53 − 1.";
  }
  if (destinations.length === 0) return "the message has no destination.";
  if (record.after.length > MAX_DEPENDENCIES) return "the message has more than the limit of 2^19 dependencies.";
  const limit = nodes ?? MAX_TRACE_NODES;
  const outsider = source >= limit ? source : destinations.find((node) => node >= limit);
  if (outsider !== undefined) {
    const range = nodes === undefined ? "the limit of" : "the header's";
    return `${source >= limit ? "source" : "destination"} ${outsider} is outside ${range} ${grouped(limit)} nodes.`;
  }
  if (destinations.length > 1 && new Set(destinations).size < destinations.length) {
    const sorted = destinations.toSorted((a, b) => a - b);
    return `destination ${sorted.find((node, index) => node === sorted[index + 1])} is listed twice.`;
  }
  if (size < 1 || size >= 2 ** 32) return `the size is ${size} ${record.sizeUnit}, but must be from 1 to 2^32 − 1.`;
  if (vnet >= MAX_VCS) return `virtual network ${vnet} is beyond the limit of ${MAX_VCS}, counted from 0.`;
  if ((record.type?.length ?? 0) > MAX_TYPE_LENGTH) return `the type is longer than ${MAX_TYPE_LENGTH} characters.`;
  return undefined;
}

function dependencyProblem(
  child: TraceRecord,
  { id, node }: Dependency,
  recent: RecentRows<TraceRecord>,
  window: number,
): string | undefined {
  const parent = id < child.id ? recent.find(id, child.id) : undefined;
  if (parent !== undefined && (node === EVERYWHERE || parent.destinations.includes(node))) return undefined;
  const waits = `message ${child.id} waits for message ${id}`;
  if (parent !== undefined) return `${waits} at node ${node}, which is not one of its destinations.`;
  if (id >= child.id) return `${waits}, but may only depend on an earlier row.`;
  if (!recent.isBeyondWindow(id)) return `${waits}, which is missing from the trace.`;
  return `${waits}, which is missing or more than ${grouped(window)} rows back. Raise --dependency-window.`;
}
