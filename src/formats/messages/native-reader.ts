import { ZodError } from "zod";
import { causeOf, InputError } from "../../base/errors.js";
import { counted, grouped, printable } from "../../base/text.js";
import { shapeSchema } from "../../config/schema.js";
import { parseSettings } from "../../config/settings.js";
import type { Shape } from "../../topology/create.js";
import { cohmesh } from "../generated/message_trace.js";
import type { ByteReader } from "../io/byte-reader.js";
import type { Input } from "../io/input.js";
import { limitParts, readDelimited, readHeaderRecord, toBigInt, toNumber } from "../io/protobuf.js";
import { NATIVE_MAGIC, NATIVE_VERSION } from "./native-format.js";
import {
  EVERYWHERE,
  MAX_DEPENDENCIES,
  MAX_REGIONS,
  type MessageTrace,
  NO_DEPENDENCIES,
  type TraceHeader,
  type TraceRecord,
  UNLISTED,
} from "./trace.js";

const { Header, Block } = cohmesh.message_trace.v1;

const FIELDS = { regions: [10], messages: [1], dependencies: [1, 10] };
const MAX_BLOCK_MESSAGES = 1 << 18;

export async function openNativeTrace(input: Input): Promise<MessageTrace> {
  const header = await input.read((reader) => readHeader(input.name, reader));
  return {
    format: "native",
    input,
    header,
    locate: (record) => `${input.name}: record ${record}`,
    async *batches() {
      const reader = await input.open();
      try {
        await readHeader(input.name, reader);
        yield* readBlocks(input.name, reader);
      } finally {
        await reader.close();
      }
    },
  };
}

async function readHeader(name: string, reader: ByteReader): Promise<TraceHeader> {
  const header = await readHeaderRecord(name, reader, NATIVE_MAGIC, (bytes) => {
    limitParts(bytes, FIELDS.regions, MAX_REGIONS, "regions");
    return Header.decode(bytes);
  });
  if (header.version !== NATIVE_VERSION) {
    throw new InputError(
      `${name}: it is in format version ${header.version}, and this release reads version ${NATIVE_VERSION}. Upgrade cohmesh.`,
    );
  }
  const settings = {
    mesh: header.mesh || undefined,
    vnets: header.vnets || undefined,
    orderedVnets: header.orderedVnets,
    dependencyWindow: header.dependencyWindow || undefined,
  };
  return {
    ...parseSettings(settings, (key) => `${name}: the header's ${key}`),
    shape: header.mesh || !header.configJson ? undefined : recordedShape(name, header.configJson),
    freeIds: header.freeIds,
    configJson: header.configJson || undefined,
    startCycle: toNumber(header.startCycle) || undefined,
    name: header.name || undefined,
    notes: header.notes || undefined,
    nodes: header.nodes || undefined,
    messages: toNumber(header.messages) || undefined,
    regions: header.regions.map(({ cycles, messages }) => ({
      cycles: toNumber(cycles ?? 0),
      messages: toNumber(messages ?? 0),
    })),
  };
}

function recordedShape(name: string, configJson: string): Shape {
  try {
    return shapeSchema.parse(JSON.parse(configJson));
  } catch (error) {
    const cause = error instanceof ZodError ? error.issues[0].message : `${printable(causeOf(error))}.`;
    throw new InputError(`${name}: the header's settings describe no network: ${cause}`);
  }
}

async function* readBlocks(name: string, reader: ByteReader): AsyncGenerator<TraceRecord[]> {
  let count = 0;
  for (;;) {
    const block = await readDelimited(name, reader, decodeBlock);
    if (block === undefined) throw new InputError(`${name}: the file is truncated after ${counted(count, "message")}.`);
    yield block.messages.map((message) => recordOf(message, count++));
    if (block.totalMessages === null) continue;
    const total = toNumber(block.totalMessages);
    if (total !== count) {
      throw new InputError(
        `${name}: it holds ${counted(count, "message")}, but its last block counts ${grouped(total)}.`,
      );
    }
    if (await reader.ensure(1)) throw new InputError(`${name}: byte ${reader.position}: data follows the last block.`);
    return;
  }
}

function decodeBlock(bytes: Uint8Array): cohmesh.message_trace.v1.Block {
  limitParts(bytes, FIELDS.messages, MAX_BLOCK_MESSAGES, "messages");
  limitParts(bytes, FIELDS.dependencies, 2 * MAX_DEPENDENCIES, "dependencies");
  return Block.decode(bytes);
}

function recordOf(message: cohmesh.message_trace.v1.Message.$Properties, place: number): TraceRecord {
  const { address, after, delay, bytes } = message;
  return {
    id: toNumber(message.id ?? 0),
    cycle: toNumber(message.cycle ?? 0),
    source: message.source ?? 0,
    destinations: message.destinations ?? [],
    size: bytes ?? message.flits ?? 0,
    sizeUnit: bytes == null ? "flits" : "bytes",
    vnet: message.vnet ?? 0,
    type: message.type || undefined,
    address: address == null ? undefined : toBigInt(address),
    after: after?.length
      ? after.map(({ id, node }) => ({ id: toNumber(id ?? 0), node: node ?? EVERYWHERE }))
      : NO_DEPENDENCIES,
    delay: delay == null ? undefined : toNumber(delay),
    lastDependent: UNLISTED,
    place,
  };
}
