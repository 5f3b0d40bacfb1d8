import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { causeOf, InputError } from "../../base/errors.js";
import { ByteReader, startsWith } from "./byte-reader.js";
import { bzip2Blocks, isBzip2 } from "./bzip2.js";

const MAX_LAYERS = 3;
const TAR_MAGIC_AT = 257;
const HEAD_BYTES = TAR_MAGIC_AT + 8;

export const ZIP_MAGIC = "PK\x03\x04";

const OTHER_METHOD = "Decompress it, or use gzip, bzip2 or ZIP.";
const UNSUPPORTED: readonly (readonly [magic: string, at: number, complaint: string])[] = [
  ["\xfd7zXZ", 0, `it is compressed with xz. ${OTHER_METHOD}`],
  ["\x28\xb5\x2f\xfd", 0, `it is compressed with zstd. ${OTHER_METHOD}`],
  ["7z\xbc\xaf", 0, `it is compressed with 7z. ${OTHER_METHOD}`],
  [ZIP_MAGIC, 0, "it is a ZIP archive inside another archive or compression. Unpack the outer one."],
  ["PK\x05\x06", 0, "the ZIP archive holds no file."],
  ["ustar\0", TAR_MAGIC_AT, "it is a tar archive. Unpack it, or use ZIP."],
  ["ustar  \0", TAR_MAGIC_AT, "it is a tar archive. Unpack it, or use ZIP."],
  ["\xd0\xcf\x11\xe0", 0, "it is a spreadsheet or another office document. Save it as CSV."],
  ["\xff\xfe\0\0", 0, "it is in UTF-32. Save it as UTF-8."],
  ["\0\0\xfe\xff", 0, "it is in UTF-32. Save it as UTF-8."],
  ["version https://git-lfs", 0, "it is a Git LFS pointer. Fetch the file itself with `git lfs pull`."],
];

/** Strips gzip and bzip2, recognised by content, from a stream. */
export async function decompressed(name: string, chunks: AsyncIterable<Buffer>): Promise<ByteReader> {
  let reader = new ByteReader(chunks);
  try {
    for (let layers = 0; layers <= MAX_LAYERS; layers++) {
      const head = await reader.peek(HEAD_BYTES);
      if (startsWith(head, "\x1f\x8b")) reader = layer(name, "gzip", reader, gunzip);
      else if (isBzip2(head)) reader = layer(name, "bzip2", reader, bzip2Blocks);
      else {
        const [, , complaint] = UNSUPPORTED.find(([magic, at]) => startsWith(head.subarray(at), magic)) ?? [];
        if (complaint === undefined) return reader;
        throw new InputError(`${name}: ${complaint}`);
      }
    }
    throw new InputError(`${name}: it is compressed more than ${MAX_LAYERS} times over. Decompress it first.`);
  } catch (error) {
    await reader.close();
    throw error;
  }
}

function layer(
  name: string,
  method: string,
  compressed: ByteReader,
  decode: (compressed: ByteReader) => AsyncIterable<Buffer>,
): ByteReader {
  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      yield* decode(compressed);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(
        `${name}: the ${method} data is truncated or damaged near byte ${compressed.position} (${causeOf(error)}).`,
      );
    } finally {
      await compressed.close();
    }
  }
  return new ByteReader(chunks());
}

/** zlib takes a zero byte after a member for padding, and would drop whatever follows that without a word. */
async function* gunzip(compressed: ByteReader): AsyncGenerator<Buffer> {
  let dataEnd = 0;
  async function* pieces(): AsyncGenerator<Buffer> {
    for await (const piece of compressed.rest()) {
      const last = piece.findLastIndex((byte) => byte !== 0);
      if (last >= 0) dataEnd = compressed.position - piece.length + last + 1;
      yield piece;
    }
  }
  const decoder = createGunzip({ chunkSize: 1 << 16 });
  const fed = new Promise((resolve) => pipeline(Readable.from(pieces()), decoder, resolve));
  try {
    // The decoder outlives its output, so that the rest of the input is seen.
    yield* decoder.iterator({ destroyOnReturn: false });
    const failure = await fed;
    if (failure) throw failure;
  } finally {
    decoder.destroy();
  }
  if (dataEnd > decoder.bytesWritten) throw new Error("other data follows the end of a stream");
}
