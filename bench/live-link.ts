import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type BenchOptions,
  MAIN,
  medians,
  printRow,
  timed,
  timedCohmesh,
  type Verdict,
  withFolder,
} from "./measure.js";
import { killBusyClients, sendBadFrames } from "./storm.js";

const TARGET = { lngrexTrips: 0.1, closedLoopTrips: 0.4, batchedSpeed: 0.5, heapGrowthMb: 2 };

/** Makes the server print its heap, after a collection, on SIGUSR2. */
const HEAP_PROBE =
  'data:text/javascript,process.on("SIGUSR2", () => { gc(); gc(); const { heapUsed, external, rss } = process.memoryUsage(); console.log(heapUsed + external, rss); })';

interface RunningServer {
  readonly child: ChildProcessWithoutNullStreams;
  readonly endpoint: string;
}

async function withServer<T>(use: (server: RunningServer) => Promise<T> | T): Promise<T> {
  const flags = ["serve", "--bind", "tcp://127.0.0.1:*", "--reconnect-seconds", "1"];
  const child = spawn(process.execPath, ["--expose-gc", "--import", HEAP_PROBE, MAIN, ...flags]);
  child.stderr.resume();
  try {
    return await use({ child, endpoint: String((await once(child.stdout, "data"))[0]).trim() });
  } finally {
    child.kill();
  }
}

/** What the live link costs, in round trips and in time. */
export async function liveLink(options: BenchOptions): Promise<Verdict[]> {
  printRow("", "in-process", "connected", "trips/cycle");
  const compare = (
    label: string,
    args: readonly string[],
    repeats: number,
  ): Promise<{ speed: number; trips: number }> =>
    withServer(async ({ endpoint }) => {
      let trips = 0;
      const connected = (): number => {
        const { seconds, stderr } = timedCohmesh(["run", ...args, "--connect", endpoint]);
        const [, roundTrips, cycles] = /(\d+) round trips in (\d+) cycles/.exec(stderr) ?? [];
        trips = Number(roundTrips) / Number(cycles);
        return seconds;
      };
      const [local, live] = await medians(repeats, () => timedCohmesh(["run", ...args]).seconds, connected);
      printRow(label, `${local.toFixed(1)} s`, `${live.toFixed(1)} s`, trips.toPrecision(3));
      return { speed: local / live, trips };
    });
  const lngrex = await compare("lngrex with dependencies", [join(options.shared, "traces/netrace/lngrex.tra.bz2")], 1);
  const fft = await compare(
    "token FFT",
    "traces/fft.trace --preset cmp64-3d --protocol token --scheme arp".split(" "),
    1,
  );
  const batched = await withFolder((folder) => {
    const trace = join(folder, "loaded.trace");
    timedCohmesh([
      ..."run --preset booksim --traffic uniform --rate 0.3 --cycles 200000 --save-trace".split(" "),
      trace,
    ]);
    return compare("8x8 trace at 0.3, batched", [trace, "--preset", "booksim"], options.repeats);
  });
  return [
    tripVerdict("lngrex", lngrex.trips, TARGET.lngrexTrips),
    tripVerdict("token FFT", fft.trips, TARGET.closedLoopTrips),
    {
      claim: `batched: ${batched.speed.toFixed(2)} of in-process speed (target ${TARGET.batchedSpeed})`,
      met: batched.speed >= TARGET.batchedSpeed,
    },
  ];
}

function tripVerdict(label: string, trips: number, target: number): Verdict {
  return {
    claim: `${label}: ${trips.toPrecision(3)} round trips a cycle (target below ${target})`,
    met: trips < target,
  };
}

/** gem5's random tester on cohmesh, beside the same on Garnet. */
export async function gem5Speed({ gem5, gem5Configs, repeats }: BenchOptions): Promise<Verdict[]> {
  if (gem5 === undefined) {
    console.log("  Name a gem5 binary that has the adapter with --gem5 or GEM5.");
    return [];
  }
  const tester = [
    join(gem5Configs, "example/ruby_random_test.py"),
    ..."--num-cpus=16 --num-dirs=16 --num-l2caches=16 --topology=Mesh_XY --mesh-rows=4 --maxloads=1000".split(" "),
  ];
  return withFolder((folder) =>
    withServer(async ({ endpoint }) => {
      const ticks: number[] = [];
      const seconds = (index: number, args: readonly string[]) => (): number => {
        const run = timed(gem5, ["--listener-mode=off", "--outdir", join(folder, String(index)), ...args]);
        ticks[index] = Number(/Exiting @ tick (\d+) because Ruby Tester completed/.exec(run.stdout)?.[1]);
        return run.seconds;
      };
      const adapter = ["adapters/gem5/configs/with_cohmesh.py", "--connect", endpoint, "--set", "scheme=arp"];
      const times = await medians(
        repeats,
        seconds(0, [...adapter, ...tester]),
        seconds(1, [...tester, "--network=garnet"]),
      );
      printRow("random tester, 16 CPUs", "seconds", "ticks");
      for (const [index, label] of ["cohmesh, arp", "Garnet"].entries())
        printRow(label, times[index].toFixed(1), String(ticks[index]));
      const roundTrips = /network\.roundTrips\s+(\d+)/.exec(readFileSync(join(folder, "0/stats.txt"), "utf8"))?.[1];
      return [tripVerdict("gem5's tester", Number(roundTrips) / ticks[0], TARGET.closedLoopTrips)];
    }),
  );
}

/** The server's memory after each of several storms. The first one loads and compiles its code. */
export function serverMemory(): Promise<Verdict[]> {
  return withServer(async ({ child, endpoint }) => {
    printRow("after 100,000 bad frames and 5 deaths", "heap, MB", "process, MB");
    const heaps: number[] = [];
    for (const seed of [1, 2, 3]) {
      await Promise.all([sendBadFrames(endpoint, 100_000, seed), killBusyClients(endpoint, 5)]);
      await sleep(2000);
      child.kill("SIGUSR2");
      const [heap, resident] = String((await once(child.stdout, "data"))[0])
        .split(" ")
        .map((bytes) => Number(bytes) / 2 ** 20);
      heaps.push(heap);
      printRow(`storm ${seed}`, heap.toFixed(1), resident.toFixed(0));
    }
    const growth = heaps[2] - heaps[0];
    return [
      {
        claim: `the heap changed by ${growth.toFixed(1)} MB (target below ${TARGET.heapGrowthMb})`,
        met: growth < TARGET.heapGrowthMb,
      },
    ];
  });
}
