/** `COHMESH_FUZZ=1500` makes that many mutations of each file, and `COHMESH_FUZZ_SEED` makes others. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, brotliDecompressSync, gunzipSync, gzipSync } from "node:zlib";
import protobuf from "protobufjs/minimal.js";
import { expect, test } from "vitest";
import { InputError } from "../../../src/base/errors.js";
import { Random } from "../../../src/base/random.js";
import { cohmesh } from "../../../src/formats/generated/memory_trace.js";
import { convertTrace, traceInfo } from "../../../src/simulation/trace-tools.js";
import { BZIP2, zipOf } from "../../support/archives.js";
import { ROOT, scratchFile } from "../../support/files.js";
import { netraceFile, READ_REQ, READ_RESP } from "../../support/netrace.js";
import { contentOf, TEXT_SAMPLES, textOf } from "../../support/text-samples.js";

const ROUNDS = Number(process.env.COHMESH_FUZZ ?? 16);
const SEED = Number(process.env.COHMESH_FUZZ_SEED ?? 1);

const SPLINTERS = [
  ...["", "\n", "\r", " ", "\t", ",", ";", '"', "#", "|", "@", "-", "0x", "\0", "\x1b[2J", "[", "{", "&a ", "*a", ": "],
  ...["0", "-1", "1e9", "65536", "4294967296", "9007199254740993", "18446744073709551616", "NaN", "__proto__", "END"],
  ...["\xff\xff\xff\xff", "\xff\xff\xff\xff\xff\xff\xff\xff\xff\x01", "\x80", "\xff\xfe"],
].map((text) => Buffer.from(text, "latin1"));

function mutated(original: Uint8Array, random: Random) {
  let bytes = Buffer.from(original);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(bytes.length);
    const from = random.below(bytes.length);
    const splinter = SPLINTERS[random.below(SPLINTERS.length)];
    const choices: [inserted: Uint8Array, removed: number][] = [
      [Buffer.from([random.below(256)]), 1],
      [Buffer.from([bytes[at] ^ (1 << random.below(8))]), 1],
      [splinter, splinter.length],
      [splinter, random.below(4)],
      [bytes.subarray(from, from + random.below(40)), 0],
      [Buffer.alloc(random.below(2000), bytes[at]), 0],
      [Buffer.alloc(0), random.chance(0.3) ? bytes.length : random.below(12)],
    ];
    const [inserted, removed] = choices[random.below(choices.length)];
    bytes = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  }
  return bytes;
}

/** Damages the content under sound compression, or the compression itself. */
function mutatedFile(content: Uint8Array, random: Random) {
  const pack = [(bytes: Uint8Array) => bytes, gzipSync, (t: Uint8Array) => zipOf({ t })][
    Math.max(0, random.below(6) - 3)
  ];
  return random.chance(0.5) ? pack(mutated(content, random)) : mutated(pack(content), random);
}

async function fuzz(mutant: (random: Random) => Uint8Array, read: (path: string) => Promise<unknown> = traceInfo) {
  const path = scratchFile("t", "");
  let refusals = 0;
  for (let round = 0; round < ROUNDS; round++) {
    writeFileSync(path, mutant(new Random(SEED, round)));
    const outcome = await read(path).catch((error: unknown) => error);
    if (!(outcome instanceof Error)) {
      expect(JSON.stringify(outcome, (_, value) => (Number.isNaN(value) ? "no number" : value))).not.toContain(
        "no number",
      );
      continue;
    }
    refusals++;
    expect(outcome, `round ${round}: ${outcome.stack}`).toBeInstanceOf(InputError);
    expect(outcome.message, `round ${round}`).toMatch(new RegExp(`^${path}[:(]\\P{Cc}{10,1500}$`, "u"));
    expect(outcome.message, `round ${round}`).not.toMatch(/undefined|\[object /);
  }
  expect(refusals).toBeGreaterThan(0);
}

const delimited = (bytes: Uint8Array) => protobuf.Writer.create().bytes(bytes).finish();

async function nativeMessages() {
  const path = scratchFile("t.trace", "");
  await convertTrace(scratchFile("t", textOf(TEXT_SAMPLES[0].rows, ",")), path);
  return gunzipSync(readFileSync(path));
}

function nativeMemory() {
  const stored = readFileSync(join(ROOT, "test/fixtures/every-field.v1.trace"));
  return stored[0] === 0x1f ? gunzipSync(stored) : stored;
}

const BINARY_SAMPLES: Record<string, () => Uint8Array | Promise<Uint8Array>> = {
  Netrace: () =>
    netraceFile([
      { cycle: 0, id: 0, type: READ_REQ, source: 1, destination: 2, dependents: [1] },
      { cycle: 9, id: 1, type: READ_RESP, source: 2, destination: 1 },
    ]),
  ".trf": () => Buffer.from("325452460000000200000101000002020000000000000003", "hex"),
  "gem5 packets": () =>
    Buffer.concat([
      Buffer.from("gem5"),
      ...["0a017418e80722050801120163", "08051001184020043001", "0809100418800120083001"].map((hex) =>
        delimited(Buffer.from(hex, "hex")),
      ),
    ]),
  "native messages": nativeMessages,
  "native memory": nativeMemory,
  bzip2: () => Buffer.concat([BZIP2.empty, BZIP2.threeBlocks]),
};

test.each(TEXT_SAMPLES)(
  "damaged $name gives a result or a clear refusal",
  ({ rows, separator, read }) => {
    const content = Buffer.from(textOf(rows, separator));
    return fuzz((random) => mutatedFile(content, random), read === contentOf ? traceInfo : read);
  },
  0,
);

test.each(Object.entries(BINARY_SAMPLES))(
  "damaged %s gives a result or a clear refusal",
  async (_name, make) => {
    const content = await make();
    await traceInfo(scratchFile("sound", content));
    await fuzz((random) => mutatedFile(content, random));
  },
  0,
);

test("damaged columns inside a native block give a result or a clear refusal", async () => {
  const { Block } = cohmesh.memory_trace.v1;
  const path = scratchFile("t.trace", "");
  const rows = "thread,op,address,gap,participants\n0,r,0x40,3,\n1,w,0xffff00000040,,\n1,barrier,0x8,,1\n";
  await convertTrace(scratchFile("t", rows), path);
  const bytes = gunzipSync(readFileSync(path));
  const reader = protobuf.Reader.create(bytes).skip("COHMMEMS".length);
  reader.bytes();
  const opening = bytes.subarray(0, reader.pos);
  const columns = brotliDecompressSync(Block.decode(reader.bytes()).events);
  await fuzz((random) => {
    const events = brotliCompressSync(mutated(columns, random));
    return Buffer.concat([opening, delimited(Block.encode({ events, totalEvents: 4 }).finish())]);
  });
}, 0);
