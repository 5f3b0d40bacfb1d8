/** gem5's binary packet traces. See `proto/cohmesh/v1/gem5_packet_trace.proto`. */
import type { Warn } from "../../base/errors.js";
import type { MemoryReadOptions } from "../../config/memory-read-schema.js";
import { cohmesh } from "../generated/gem5_packet_trace.js";
import { type ByteReader, startsWith } from "../io/byte-reader.js";
import { FieldError } from "../io/csv-fields.js";
import type { Input } from "../io/input.js";
import { forEachDelimited, limitParts, readHeaderRecord, toNumber } from "../io/protobuf.js";
import { GEM5_MAGIC } from "./gem5-commands.js";
import { type Halves, NO_REQUESTOR, type Packet, type PacketFile, packetTrace } from "./gem5-packets.js";
import type { MemoryTrace } from "./trace.js";

const wire = cohmesh.gem5_packet_trace.v1;

const REQUESTORS_FIELD = [4];
/** gem5 numbers them in 16 bits. */
const MAX_REQUESTORS = 1 << 16;

type Header = Pick<PacketFile, "ticksPerSecond" | "requestorNames">;

export async function openGem5Packets(
  inputs: readonly Input[],
  warn: Warn,
  options: MemoryReadOptions,
): Promise<MemoryTrace> {
  const files: (PacketFile | undefined)[] = [];
  for (const input of inputs) {
    files.push(startsWith(await input.head(GEM5_MAGIC.length), GEM5_MAGIC) ? await openFile(input) : undefined);
  }
  return packetTrace("gem5-packet", inputs, files, warn, options);
}

async function openFile(input: Input): Promise<PacketFile> {
  const readHeader = (reader: ByteReader): Promise<Header> =>
    readHeaderRecord(input.name, reader, GEM5_MAGIC, decodeHeader);
  return {
    input,
    ...(await input.read(readHeader)),
    forEachPacket: (visit, isDone) =>
      input.read(async (reader) => {
        await readHeader(reader);
        await forEachDelimited(input.name, reader, (record) => visit(decodePacket(record)), isDone);
      }),
  };
}

function decodeHeader(record: Uint8Array): Header {
  if (wire.OtherHeader.decode(record).marker != null) {
    throw new FieldError(
      "this is an instruction or dependency trace of gem5's, not a packet trace. Record packets with a MemTraceProbe.",
    );
  }
  limitParts(record, REQUESTORS_FIELD, MAX_REQUESTORS, "requestors");
  const header = wire.Header.decode(record);
  const ticksPerSecond = toNumber(header.ticksPerSecond ?? 0);
  if (ticksPerSecond === 0) throw new FieldError("the header gives no tick frequency, as a gem5 packet trace must.");
  return { ticksPerSecond, requestorNames: new Map(header.requestors.map(({ id, name }) => [id ?? 0, name ?? ""])) };
}

function decodePacket(record: Uint8Array): Packet {
  const { tick, command, address, bytes, flags, requestor } = wire.Packet.decode(record);
  if (tick == null || command == null || address == null || bytes == null) {
    throw new FieldError("the record lacks a packet's tick, command, address or size. It is damaged, or no packet.");
  }
  return {
    // protobufjs decodes every 64-bit field as a Long.
    tick: tick as Halves,
    command,
    address: address as Halves,
    bytes,
    flags: flags ?? 0,
    requestor: requestor == null ? NO_REQUESTOR : toNumber(requestor),
  };
}
