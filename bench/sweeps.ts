import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type BenchOptions, medians, printRow, timedCohmesh, type Verdict, withFolder } from "./measure.js";

const TARGET = { speedUp: 1.7, leastSeconds: 60, quickSeconds: 300, startSeconds: 60 };
const GRID = "sweep --traffic uniform --scheme xy,dyxy,odd-even --rate 0.05:0.2:0.05 --seeds 6 --cycles 300000".split(
  " ",
);

/** One worker against two, in turns; then, once each, the comparison of `npm start` and the quick reproduction. */
export function sweeps({ repeats }: BenchOptions): Promise<Verdict[]> {
  return withFolder(async (folder) => {
    const results: string[] = [];
    const secondsWith = (workers: string) => (): number => {
      const out = join(folder, String(results.length));
      const { seconds } = timedCohmesh([...GRID, "--workers", workers, "--out", out]);
      printRow(`72 points, --workers ${workers}`, `${seconds.toFixed(1)} s`);
      results.push(readFileSync(join(out, "results.json"), "utf8"));
      return seconds;
    };
    const [one, two] = await medians(repeats, secondsWith("1"), secondsWith("2"));
    const speedUp = one / two;
    const job: string[] = JSON.parse(readFileSync("package.json", "utf8")).scripts.start.split(" ").slice(2, -1);
    const start = timedCohmesh([...job, join(folder, "report.html")]).seconds;
    const quick = timedCohmesh(["reproduce", "015", "--quick", "--out", join(folder, "quick")]).seconds;
    return [
      { claim: "one worker and two give the same results", met: new Set(results).size === 1 },
      {
        claim: `two are ${speedUp.toFixed(2)}× as fast (target ${TARGET.speedUp}×, on a sweep of ${TARGET.leastSeconds} s or more)`,
        met: speedUp >= TARGET.speedUp && one >= TARGET.leastSeconds,
      },
      {
        claim: `the job of npm start takes ${start.toFixed(1)} s (target ${TARGET.startSeconds})`,
        met: start < TARGET.startSeconds,
      },
      {
        claim: `reproduce 015 --quick takes ${quick.toFixed(0)} s (target ${TARGET.quickSeconds})`,
        met: quick < TARGET.quickSeconds,
      },
    ];
  });
}
