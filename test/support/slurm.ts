import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { expect, vi } from "vitest";

/** A one-node Slurm whose daemons listen only on the loopback of a network namespace of their own. It needs root. */
export async function startSlurm(moreConfig: string) {
  const folder = mkdtempSync(join(tmpdir(), "cohmesh-slurm-"));
  chmodSync(folder, 0o755);
  const host = hostname().split(".")[0];
  writeFileSync(join(folder, "munge.key"), randomBytes(128), { mode: 0o600 });
  writeFileSync(
    join(folder, "slurm.conf"),
    `ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=${folder}/munge.sock
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
MpiDefault=none
StateSaveLocation=${folder}
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
${moreConfig}
NodeName=${host} NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=ALL Default=YES State=UP
`,
  );
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin`, SLURM_CONF: join(folder, "slurm.conf") };
  const holder = spawn(
    "unshare",
    ["-n", "sh", "-c", "ip link set lo up && ip addr add 127.0.0.2/8 dev lo && echo up && exec cat"],
    { env },
  );
  await once(holder.stdout, "data");
  const inside = (command: readonly string[]) => ["-t", String(holder.pid), "-n", ...command];
  const start = (...command: string[]) => spawn("nsenter", inside(command), { env });
  const output = (...command: string[]) =>
    execFileSync("nsenter", inside(command), { env, encoding: "utf8", stdio: "pipe" });
  const daemons: ChildProcess[] = [holder];
  const startDaemon = (...command: string[]) =>
    daemons.unshift(spawn("nsenter", inside(command), { env, stdio: "ignore" }));

  const files = ["key-file=munge.key", "socket=munge.sock", "pid-file=munge.pid", "seed-file=munge.seed"];
  startDaemon("munged", "-F", "-f", ...files.map((file) => `--${file.replace("=", `=${folder}/`)}`));
  await vi.waitFor(() => expect(existsSync(join(folder, "munge.sock"))).toBe(true), 20_000);
  startDaemon("slurmctld", "-D");
  startDaemon("slurmd", "-D");
  await vi.waitFor(() => expect(output("sinfo", "-h", "-o", "%t").trim()).toBe("idle"), {
    timeout: 60_000,
    interval: 300,
  });

  const stop = async () => {
    for (const daemon of daemons) if (daemon.kill()) await once(daemon, "exit");
    rmSync(folder, { recursive: true });
  };
  return { start, output, stop };
}
