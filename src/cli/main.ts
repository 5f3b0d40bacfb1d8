#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { InputError, SimulationFailure } from "../base/errors.js";
import { VERSION } from "../base/package.js";
import { addCheckCommand } from "./check.js";
import { addDrawCommand } from "./draw.js";
import { addKeygenCommand } from "./keygen.js";
import { addListCommand } from "./list.js";
import { addModelCommand } from "./model.js";
import { acceptPlugins } from "./plugins.js";
import { addRecordCommand } from "./record.js";
import { addReportCommand } from "./report.js";
import { addReproduceCommand } from "./reproduce.js";
import { addRunCommand } from "./run.js";
import { addServeCommand } from "./serve.js";
import { exitAsIfBy, exitOnSignals } from "./signals.js";
import { addStressCommand } from "./stress.js";
import { addStudyCommands } from "./study.js";
import { addTraceCommands } from "./trace.js";

const SIMULATION_FAILED = 1;
const BAD_INPUT = 2;
const INTERNAL_ERROR = 70;

function exitStatusFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof InputError || error instanceof SimulationFailure) {
    console.error(`cohmesh: ${error.message}`);
    return error instanceof InputError ? BAD_INPUT : SIMULATION_FAILED;
  }
  console.error("cohmesh: internal error. Please report it, with the command that caused it.\n", error);
  return INTERNAL_ERROR;
}

exitOnSignals();
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") exitAsIfBy("SIGPIPE");
  process.exit(exitStatusFor(new InputError(`standard output: cannot write it: ${error.message}.`)));
});

// Each command imports the simulator only when it runs, so that `--help` starts quickly.
const program = new Command("cohmesh")
  .description("Cycle-accurate network-on-chip co-simulation for cache-coherence traffic.")
  .version(VERSION)
  .exitOverride();
addRunCommand(program);
addStudyCommands(program);
addReproduceCommand(program);
addReportCommand(program);
addDrawCommand(program);
addModelCommand(program);
addServeCommand(program);
addKeygenCommand(program);
addTraceCommands(program);
addRecordCommand(program.commands.find((command) => command.name() === "trace") as Command);
addListCommand(program);
addCheckCommand(program);
addStressCommand(program);
for (const command of program.commands) {
  if (
    ["run", "compare", "sweep", "reproduce", "report", "draw", "serve", "check", "list", "stress"].includes(
      command.name(),
    )
  )
    acceptPlugins(command);
}

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitStatusFor(error);
}
