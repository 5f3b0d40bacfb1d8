/** Runs BookSim 2 and CNSim on a speed case. Each function returns simulated cycles a second, start-up included. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { createInterface } from "node:readline";
import { timed } from "./measure.js";

export interface SpeedCase {
  readonly side: number;
  readonly rate: number;
  /** Each simulator gets a run of some seconds. */
  readonly cycles: number;
  readonly booksimCycles: number;
}

export function booksimSpeed(binary: string, config: string, { side, rate, booksimCycles }: SpeedCase): number {
  writeFileSync(
    config,
    `topology = mesh; k = ${side}; n = 2; routing_function = dor; num_vcs = 4; vc_buf_size = 4;
    wait_for_tail_credit = 0; vc_allocator = separable_input_first; sw_allocator = separable_input_first;
    alloc_iters = 1; credit_delay = 1; routing_delay = 0; vc_alloc_delay = 1; sw_alloc_delay = 1; st_final_delay = 1;
    traffic = uniform; packet_size = 5; injection_rate_uses_flits = 1; injection_rate = ${rate};
    sim_type = throughput; warmup_periods = 1; max_samples = 2; sample_period = ${booksimCycles / 2};`,
  );
  // BookSim's exit status is not zero even after a good run.
  const { seconds, stdout, stderr } = timed(binary, [config], true);
  const cycles = /Time taken is (\d+) cycles/.exec(stdout)?.[1];
  if (cycles === undefined) throw new Error(`${binary} did not finish a simulation:\n${stdout}${stderr}`);
  return Number(cycles) / seconds;
}

/** CNSim moves whole packets, so a buffer holds five flits. It goes on to higher loads, and is stopped after the first. */
export async function cnsimSpeed(binary: string, config: string, { side, rate, cycles }: SpeedCase): Promise<number> {
  // It warms up for half as long as it measures.
  const measured = Math.round(cycles / 1.5);
  const sections = {
    Network: { topology: "SingleChipMesh", scale: side, routing_algorithm: "XY", vc_number: 4, buffer_size: 5 },
    Workload: { traffic: "uniform", packet_length: 5 },
    Simulation: { injection_increment: rate, simulation_time: measured, threads: 1, timeout_limit: 2 ** 30 },
    Files: { output_file: devNull, log_file: devNull },
  };
  const lines = Object.entries(sections).flatMap(([name, keys]) => [
    `[${name}]`,
    ...Object.entries(keys).map((entry) => entry.join(" = ")),
  ]);
  writeFileSync(config, lines.join("\n"));
  const start = performance.now();
  const child = spawn(binary, [config], { stdio: ["ignore", "pipe", "inherit"] });
  const exit = once(child, "exit");
  try {
    for await (const line of createInterface(child.stdout)) {
      if (line.includes("receiving rate")) return (1.5 * measured) / ((performance.now() - start) / 1000);
    }
    throw new Error(`${binary} did not finish a simulation.`);
  } finally {
    child.kill();
    await exit;
  }
}
