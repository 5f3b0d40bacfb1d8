/**
 * Streams bzip2 through libbzip2, whose WebAssembly build decodes only whole files. Blocks are independent, so each is
 * cut out at the marks that part them and decoded as a file of its own.
 */
import type Bzip2 from "@foxglove/wasm-bz2";
import type { ByteReader } from "./byte-reader.js";

/** A mark is 48 bits at any bit offset, and a checksum follows it. */
const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
const MARK_BITS = 48;
const CHECKSUM_BITS = 32;
const TRAILER_BITS = MARK_BITS + CHECKSUM_BITS;
const TRAILER_BYTES = TRAILER_BITS / 8;
const HEADER_BYTES = 4;

/** A block holds 900,000 symbols of at most 20 bits, and five of them can stand for a run of 259 bytes. */
const MAX_CODED_BYTES = 2_400_000;
const DECODED_BYTES = [2_000_000, (900_000 / 5) * 259];
/** A mark's bits occur by chance within one block in some 40 million. */
const MAX_FALSE_MARKS = 2;

/** For each shift of each mark, the five bytes that lie wholly within it. */
const MARK_CORES = [BLOCK_MARK, END_MARK].flatMap((mark) =>
  Array.from({ length: 8 }, (_, lead) => {
    const core = Buffer.alloc(5);
    core.writeUIntBE(Math.floor(mark / 2 ** (8 - lead)) % 2 ** 40, 0, 5);
    return { mark, lead, core };
  }),
);

export function isBzip2(head: Buffer): boolean {
  return /^BZh[1-9]/.test(head.toString("latin1", 0, HEADER_BYTES));
}

/** Yields the blocks of any number of streams, and throws a plain `Error` that says what is wrong with them. */
export async function* bzip2Blocks(compressed: ByteReader): AsyncGenerator<Buffer> {
  library ??= loadLibrary();
  const decoder = await library;
  while (await compressed.ensure(1)) {
    if (!isBzip2(await compressed.peek(HEADER_BYTES))) throw new Error("other data follows the end of a stream");
    yield* streamBlocks(decoder, compressed);
  }
}

async function* streamBlocks(decoder: Bzip2, compressed: ByteReader): AsyncGenerator<Buffer> {
  const header = compressed.take(HEADER_BYTES);
  let combined = 0;
  for (let start = 0; ; ) {
    const opening = await compressed.peek(TRAILER_BYTES + 1);
    if (8 * opening.length < start + TRAILER_BITS) throw new Error("a stream has no end");
    const checksum = readBits(opening, start + MARK_BITS, CHECKSUM_BITS);
    if (readBits(opening, start, MARK_BITS) === END_MARK) {
      if (checksum !== combined) throw new Error("a stream fails its checksum");
      compressed.take(Math.ceil((start + TRAILER_BITS) / 8));
      return;
    }
    const { block, end } = await nextBlock(decoder, compressed, header, start);
    combined = (((combined << 1) | (combined >>> 31)) ^ checksum) >>> 0;
    compressed.take(end >> 3);
    start = end & 7;
    yield block;
  }
}

/** `start` and `end` count bits from the first byte in hand. */
async function nextBlock(
  decoder: Bzip2,
  compressed: ByteReader,
  header: Buffer,
  start: number,
): Promise<{ block: Buffer; end: number }> {
  let end: number | undefined = start + TRAILER_BITS;
  for (let attempt = 0; attempt <= MAX_FALSE_MARKS; attempt++) {
    end = await nextMark(compressed, end + 1);
    if (end === undefined) break;
    const block = decoded(decoder, asFile(header, await compressed.peek(Math.ceil(end / 8)), start, end));
    if (block !== undefined) return { block, end };
  }
  throw new Error("a block is incomplete or fails its checksum");
}

async function nextMark(compressed: ByteReader, from: number): Promise<number | undefined> {
  for (let span = 1 << 10; ; span *= 2) {
    const wanted = (from >> 3) + span;
    const bytes = await compressed.peek(wanted);
    const first = Math.min(...MARK_CORES.map((shifted) => findMark(bytes, from, shifted)));
    if (first < Number.POSITIVE_INFINITY) return first;
    if (bytes.length < wanted || span > MAX_CODED_BYTES) return undefined;
  }
}

function findMark(bytes: Buffer, from: number, { mark, lead, core }: (typeof MARK_CORES)[number]): number {
  for (let at = bytes.indexOf(core, from >> 3); at >= 0; at = bytes.indexOf(core, at + 1)) {
    const bit = 8 * at - lead;
    if (bit >= from && bit + MARK_BITS <= 8 * bytes.length && readBits(bytes, bit, MARK_BITS) === mark) return bit;
  }
  return Number.POSITIVE_INFINITY;
}

/** A file of one block, whose checksum is therefore the block's own. */
function asFile(header: Buffer, bytes: Buffer, start: number, end: number): Buffer {
  const length = Math.ceil((end - start) / 8);
  const file = Buffer.alloc(HEADER_BYTES + length + TRAILER_BYTES);
  header.copy(file);
  for (let at = 0; at < length; at++) {
    file[HEADER_BYTES + at] = (bytes[at] << start) | ((bytes[at + 1] ?? 0) >> (8 - start));
  }
  const trailer = 8 * HEADER_BYTES + end - start;
  writeBits(file, trailer, MARK_BITS, END_MARK);
  writeBits(file, trailer + MARK_BITS, CHECKSUM_BITS, readBits(bytes, start + MARK_BITS, CHECKSUM_BITS));
  return file;
}

function decoded(decoder: Bzip2, file: Buffer): Buffer | undefined {
  for (const room of DECODED_BYTES) {
    try {
      const { buffer, byteOffset, length } = decoder.decompress(file, room);
      return Buffer.from(buffer, byteOffset, length);
    } catch (error) {
      if (!String(error).includes("BZ_OUTBUFF_FULL")) break;
    }
  }
  return undefined;
}

function readBits(bytes: Buffer, first: number, count: number): number {
  let value = 0;
  for (let bit = first; bit < first + count; bit++) value = 2 * value + ((bytes[bit >> 3] >> (7 - (bit & 7))) & 1);
  return value;
}

function writeBits(bytes: Buffer, first: number, count: number, value: number): void {
  for (let bit = first + count - 1, rest = value; bit >= first; bit--, rest = Math.floor(rest / 2)) {
    const mask = 0x80 >> (bit & 7);
    bytes[bit >> 3] = rest % 2 === 1 ? bytes[bit >> 3] | mask : bytes[bit >> 3] & ~mask;
  }
}

let library: Promise<Bzip2> | undefined;

/** The library adds handlers to the process that rethrow every error, which would defeat a host program's own. */
async function loadLibrary(): Promise<Bzip2> {
  const { default: Library } = await import("@foxglove/wasm-bz2");
  const host: NodeJS.EventEmitter = process;
  const before = ["uncaughtException", "unhandledRejection"].map((event) => [event, host.listeners(event)] as const);
  const loading = Library.init();
  for (const [event, kept] of before) {
    for (const listener of host.listeners(event)) if (!kept.includes(listener)) host.off(event, listener as () => void);
  }
  return loading;
}
