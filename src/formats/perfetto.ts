/** Packets hop by hop, in the JSON trace format that Perfetto opens. A cycle is written as a microsecond. */
import { InputError } from "../base/errors.js";
import { grouped, quoted } from "../base/text.js";
import { range, toList, toSpan } from "../config/values.js";
import type { Delivery, Hop, Message } from "../network/seam.js";

const MAX_MESSAGES = 10_000;
const DEFAULT_MESSAGES = 100;
const LISTED_DESTINATIONS = 8;

interface Slice {
  readonly name: string;
  readonly ts: number;
  readonly dur: number;
  readonly args?: object;
}

interface Journey {
  readonly hops: Hop[];
  readonly deliveries: Delivery[];
}

/** Reads ids and ranges of them, as in "7,100-120". */
export function messageIds(text: string): Set<number> {
  const spans = toList(text, (item) => toSpan(item, Number.MAX_SAFE_INTEGER));
  if (spans === undefined || spans.reduce((count, { low, high }) => count + high - low + 1, 0) > MAX_MESSAGES) {
    throw new InputError(
      `--timeline-messages: expected at most ${grouped(MAX_MESSAGES)} ids, as in 7,100-120, but got ${quoted(text)}.`,
    );
  }
  return new Set(spans.flatMap(({ low, high }) => range(low, high)));
}

/** Collects the chosen messages or, if none are chosen, the first to pass a router. */
export class Timeline {
  private readonly journeys = new Map<Message, Journey>();

  constructor(private readonly ids?: ReadonlySet<number>) {}

  readonly noteHop = (hop: Hop): void => {
    const { journeys, ids } = this;
    const isWanted =
      ids === undefined ? journeys.size < DEFAULT_MESSAGES : ids.has(hop.message.id) && journeys.size < MAX_MESSAGES;
    if (isWanted && !journeys.has(hop.message)) journeys.set(hop.message, { hops: [], deliveries: [] });
    journeys.get(hop.message)?.hops.push(hop);
  };

  noteDeliveries(deliveries: readonly Delivery[]): void {
    for (const delivery of deliveries) this.journeys.get(delivery.message)?.deliveries.push(delivery);
  }

  /** The chosen ids that no packet had. */
  missing(): number[] {
    const seen = new Set([...this.journeys.keys()].map(({ id }) => id));
    return [...(this.ids ?? [])].filter((id) => !seen.has(id));
  }

  /** Each message is a process, with a track for itself and one for each of its packets or branches. */
  write(output: { write(text: string): void }): void {
    let separator = "\n";
    let firstTrack = 1;
    output.write('{"traceEvents":[');
    for (const [message, journey] of [...this.journeys].sort(([a], [b]) => a.id - b.id)) {
      const pid = firstTrack;
      const tracks = tracksOf(message, journey);
      const events: object[] = [{ ph: "M", pid, name: "process_name", args: { name: titleOf(message) } }];
      for (const [index, { name, slices }] of tracks.entries()) {
        const tid = pid + index;
        events.push({ ph: "M", pid, tid, name: "thread_name", args: { name } });
        for (const slice of slices) events.push({ ph: "X", pid, tid, ...slice });
      }
      firstTrack += tracks.length;
      output.write(separator + events.map((event) => JSON.stringify(event)).join(",\n"));
      separator = ",\n";
    }
    output.write("\n]}\n");
  }
}

function titleOf({ id, type, source, destinations }: Message): string {
  const to = destinations.length > LISTED_DESTINATIONS ? `${destinations.length} nodes` : destinations.join(", ");
  return `message ${id}${type === undefined ? "" : ` ${type}`}: ${source} → ${to}`;
}

function tracksOf(message: Message, { hops, deliveries }: Journey): { name: string; slices: Slice[] }[] {
  const { created, flits, vnet = 0, address } = message;
  const end = deliveries.at(-1)?.cycle ?? (hops.at(-1) as Hop).left;
  const args = { flits, vnet, address: address === undefined ? undefined : `0x${address.toString(16)}` };
  const arrivals = deliveries.map(({ destination, cycle, undeliverable }) => ({
    name: `${undeliverable ? "undeliverable" : "delivered"} to ${destination}`,
    ts: cycle,
    dur: 0,
  }));
  const departures = [...new Set(hops.map(({ departed }) => departed))].sort((a, b) => a - b);
  const packets = departures.flatMap((departure, index) => {
    const visits = hops.filter(({ departed }) => departed === departure).map(sliceOf);
    const lanes = withoutOverlap([{ name: "at the source", ts: created, dur: departure + 1 - created }, ...visits]);
    return lanes.map((slices, lane) => ({
      name: `packet ${index + 1}${lane > 0 ? `, branch ${lane + 1}` : ""}`,
      slices,
    }));
  });
  return [
    { name: "message", slices: [{ name: "latency", ts: created, dur: end - created, args }, ...arrivals] },
    ...packets,
  ];
}

function sliceOf({ router, arrived, left, next }: Hop): Slice {
  return { name: `router ${router}`, ts: arrived, dur: left + 1 - arrived, args: { next: next ?? "ejection" } };
}

/** A track's slices may not overlap, as a tree's branches do. */
function withoutOverlap(slices: readonly Slice[]): Slice[][] {
  const lanes: Slice[][] = [];
  for (const slice of slices.toSorted((a, b) => a.ts - b.ts)) {
    const free = lanes.find((lane) => lane[lane.length - 1].ts + lane[lane.length - 1].dur <= slice.ts);
    if (free === undefined) lanes.push([slice]);
    else free.push(slice);
  }
  return lanes;
}
