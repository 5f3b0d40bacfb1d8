import { writeFileSync } from "node:fs";
import { main as compile } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

/**
 * Compiles the kernel to WebAssembly. It allocates nothing, so it has no runtime.
 * @param {string} output
 * @returns {Promise<void>}
 */
export async function buildKernel(output) {
  const flags = [
    "--runtime",
    "stub",
    "--importMemory",
    "--noExportMemory",
    "--initialMemory",
    "1",
    "--noAssert",
    "--use",
    "abort=",
  ];
  /** @type {Uint8Array | undefined} */
  let unoptimised;
  const { error } = await compile(["src/network/kernel/main.ts", ...flags, "--debug", "--outFile", output], {
    stderr: process.stderr,
    writeFile: (_name, content) => {
      if (typeof content !== "string") unoptimised = content;
    },
  });
  if (error || unoptimised === undefined) throw error;

  const module = binaryen.readBinary(unoptimised);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  // V8 inlines no WebAssembly, so every accessor and small step must be inlined here. Names stay, for profiles.
  binaryen.setAlwaysInlineMaxSize(120);
  binaryen.setOneCallerInlineMaxSize(120);
  binaryen.setDebugInfo(true);
  module.optimize();
  module.optimize();
  writeFileSync(output, module.emitBinary());
}
