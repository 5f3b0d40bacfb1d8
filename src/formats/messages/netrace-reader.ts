/** Netrace 1.0, the format of Joel Hestness, The University of Texas at Austin. */
import { InputError, type Warn } from "../../base/errors.js";
import { counted, grouped } from "../../base/text.js";
import { MAX_DEPENDENCY_WINDOW } from "../../config/schema.js";
import type { ByteReader } from "../io/byte-reader.js";
import type { Input } from "../io/input.js";
import { NETRACE_TYPES } from "./netrace-types.js";
import {
  type Dependency,
  EVERYWHERE,
  MAX_REGIONS,
  type MessageTrace,
  NO_DEPENDENCIES,
  type TraceHeader,
  type TraceRecord,
  UNLISTED,
} from "./trace.js";

export const NETRACE_MAGIC = "UTJH";

const HEADER = { version: 4, name: 8, nodes: 38, packets: 48, notesLength: 56, regionCount: 60, length: 72 };
const REGION = { cycles: 8, packets: 16, length: 24 };
const PACKET = { cycle: 0, id: 8, address: 12, type: 16, source: 17, destination: 18, dependents: 20, length: 21 };
const ID_BYTES = 4;
const LONGEST_PACKET = PACKET.length + 255 * ID_BYTES;

const MAX_NOTES_BYTES = 1 << 20;
const MAX_AWAITED = 1 << 22;
const BATCH_PACKETS = 2048;

export async function openNetrace(input: Input, warn: Warn): Promise<MessageTrace> {
  const header = await input.read((reader) => readHeader(input.name, reader));
  const locate = (packet: number): string => `${input.name}: packet ${packet}`;
  return {
    format: "netrace",
    input,
    header,
    locate,
    async *batches() {
      const reader = await input.open();
      try {
        await readHeader(input.name, reader);
        const packets = new PacketDecoder(reader, locate);
        for (let batch = await packets.nextBatch(); batch.length > 0; batch = await packets.nextBatch()) yield batch;
        if (packets.count !== header.messages) {
          const verdict = packets.count < header.messages ? "it is truncated" : "it is damaged";
          throw new InputError(
            `${input.name}: the header counts ${counted(header.messages, "packet")}, but the file ends after ${grouped(packets.count)}: ${verdict}.`,
          );
        }
        if (packets.absentDependents > 0) {
          warn(
            `${input.name}: the trace names ${counted(packets.absentDependents, "waiting packet")} that it does not hold.`,
          );
        }
      } finally {
        await reader.close();
      }
    },
  };
}

async function readHeader(name: string, reader: ByteReader): Promise<TraceHeader & { messages: number }> {
  const take = async (count: number): Promise<Buffer> => {
    if (await reader.ensure(count)) return reader.take(count);
    throw new InputError(
      `${name}: the file is truncated at byte ${reader.position + reader.available}, in its header.`,
    );
  };
  const fixed = await take(HEADER.length);
  const version = fixed.readFloatLE(HEADER.version);
  const notesLength = fixed.readUInt32LE(HEADER.notesLength);
  const regionCount = fixed.readUInt32LE(HEADER.regionCount);
  if (version !== 1) throw new InputError(`${name}: it is Netrace version ${version}, and only 1.0 is known.`);
  if (notesLength > MAX_NOTES_BYTES || regionCount > MAX_REGIONS) {
    throw new InputError(
      `${name}: the header claims ${counted(notesLength, "byte")} of notes and ${counted(regionCount, "region")}; the limits are 1 MiB and ${grouped(MAX_REGIONS)}.`,
    );
  }
  const notes = await take(notesLength);
  const regions = await take(regionCount * REGION.length);
  return {
    name: untilNul(fixed.subarray(HEADER.name, HEADER.nodes)),
    notes: untilNul(notes),
    nodes: fixed[HEADER.nodes],
    vnets: 1,
    messages: readCount(fixed, HEADER.packets),
    regions: Array.from({ length: regionCount }, (_, index) => ({
      cycles: readCount(regions, index * REGION.length + REGION.cycles),
      messages: readCount(regions, index * REGION.length + REGION.packets),
    })),
  };
}

/** Decodes packets, turning their lists of the packets that wait for them into lists of those that they wait for. */
class PacketDecoder {
  count = 0;
  /** The dependencies of packets that are still to come. */
  private awaited = 0;
  private readonly parentsOf = new Map<number, Dependency[]>();
  private readonly onlyNode = Array.from({ length: 256 }, (_, node) => [node]);

  constructor(
    private readonly reader: ByteReader,
    private readonly locate: (packet: number) => string,
  ) {}

  get absentDependents(): number {
    return this.parentsOf.size;
  }

  /** Empty at the end of the file. */
  async nextBatch(): Promise<TraceRecord[]> {
    const { reader } = this;
    const atEnd = !(await reader.ensure(LONGEST_PACKET));
    const batch: TraceRecord[] = [];
    while (batch.length < BATCH_PACKETS && reader.available >= (atEnd ? 1 : LONGEST_PACKET)) batch.push(this.next());
    return batch;
  }

  private next(): TraceRecord {
    const { reader } = this;
    const { buffer, offset } = reader;
    const length = PACKET.length + ID_BYTES * (buffer[offset + PACKET.dependents] ?? 0);
    if (reader.available < length)
      this.fail(`the file is truncated inside it, at byte ${reader.position + reader.available}.`);
    const type = NETRACE_TYPES.get(buffer[offset + PACKET.type]);
    if (type === undefined) this.fail(`${buffer[offset + PACKET.type]} is not a Netrace packet type.`);
    const id = buffer.readUInt32LE(offset + PACKET.id);
    let lastDependent = UNLISTED;
    for (let at = offset + PACKET.length; at < offset + length; at += ID_BYTES) {
      lastDependent = Math.max(lastDependent, this.noteDependent(id, buffer.readUInt32LE(at)));
    }
    const after = this.parentsOf.get(id);
    if (after !== undefined) this.parentsOf.delete(id);
    this.awaited -= after?.length ?? 0;
    reader.offset += length;
    return {
      id,
      cycle: readCount(buffer, offset + PACKET.cycle),
      source: buffer[offset + PACKET.source],
      destinations: this.onlyNode[buffer[offset + PACKET.destination]],
      size: type.bytes,
      sizeUnit: "bytes",
      vnet: 0,
      type: type.name,
      address: BigInt(buffer.readUInt32LE(offset + PACKET.address)),
      after: after ?? NO_DEPENDENCIES,
      delay: undefined,
      lastDependent,
      place: this.count++,
    };
  }

  private noteDependent(id: number, dependent: number): number {
    if (dependent <= id) this.fail(`id ${id} lists id ${dependent} as waiting for it, but only a later packet can.`);
    if (dependent - id > MAX_DEPENDENCY_WINDOW) {
      this.fail(`id ${id} lists id ${dependent} as waiting for it, beyond the limit of 2^22 packets ahead.`);
    }
    if (++this.awaited > MAX_AWAITED) this.fail("later packets have more than the limit of 2^22 dependencies.");
    const parents = this.parentsOf.get(dependent);
    if (parents === undefined) this.parentsOf.set(dependent, [{ id, node: EVERYWHERE }]);
    else parents.push({ id, node: EVERYWHERE });
    return dependent;
  }

  private fail(problem: string): never {
    throw new InputError(`${this.locate(this.count)}: ${problem}`);
  }
}

function readCount(bytes: Buffer, offset: number): number {
  return bytes.readUInt32LE(offset) + bytes.readUInt32LE(offset + 4) * 2 ** 32;
}

function untilNul(bytes: Buffer): string {
  return bytes.toString("utf8").split("\0", 1)[0];
}
