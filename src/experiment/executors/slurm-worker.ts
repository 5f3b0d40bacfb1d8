/** What one element of a job array runs: the tasks that the job's file deals to its index. */
import { readFileSync } from "node:fs";
import { PointStore } from "../store.js";
import { perform } from "../task.js";
import type { JobFile } from "./slurm.js";

const TERMINATED = 143;

// Leaving through `process.exit` removes unfinished files when the job is cancelled or out of time.
process.on("SIGTERM", () => process.exit(TERMINATED));

const [jobPath, index] = process.argv.slice(2);
const { folder, elements, tasks }: JobFile = JSON.parse(readFileSync(jobPath, "utf8"));
const store = new PointStore(folder);
for (let place = Number(index); place < tasks.length; place += elements) await perform(tasks[place], store);
