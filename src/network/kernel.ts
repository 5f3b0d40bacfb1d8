/** Starts the kernel in `kernel/`, whose files explain these functions. */
import { readFileSync } from "node:fs";
import { builtFile } from "../base/package.js";

export interface Kernel {
  reset(): void;
  run(cycles: number): number;
  offer(node: number, vnet: number, packet: number): void;
  pick(channel: number, packet: number): void;
  reserveEjection(packet: number, output: number): void;
  enterFork(channel: number, ports: number): void;
  bidForOutput(channel: number, output: number): void;
  claimIdleOutput(channel: number, port: number): number;
  send(packet: number, unsent: number, port: number, output: number): number;
  freeSlot(channel: number): number;
  endPacket(channel: number): void;
}

/** The functions of `kernel/host.ts`. */
export type Host = Readonly<Record<string, (...numbers: number[]) => unknown>>;

let compiled: WebAssembly.Module | undefined;

export function startKernel(memory: WebAssembly.Memory, shape: Readonly<Record<string, number>>, host: Host): Kernel {
  compiled ??= new WebAssembly.Module(readFileSync(builtFile("kernel.wasm")));
  const kernel = new WebAssembly.Instance(compiled, { env: { memory }, shape, host }).exports as Kernel;
  kernel.reset();
  return kernel;
}
