import { readFileSync } from "node:fs";
import { equilibrium, run } from "../app/index.ts";
import { load } from "./files.ts";
import { type Benchmark, type Figure, milliseconds, secondsEach } from "./harness.ts";

interface Job {
  name: string;
  peer: string;
  /** How many times faster we mean to be. */
  target: number;
  /** The peer's CPU time on the machine that docs/performance.md names. */
  recordedSeconds: number;
  /** Gives a number that the peer gave as `answer`. */
  solve(): number;
  answer: number;
}

function jobs(): Job[] {
  const [gas, sour, loop, cavett, column] = ["gas-grid", "three-phase", "purge-loop", "cavett-ideal", "column"].map(
    (name) => load(`bench/jobs/${name}.yaml`),
  );
  const flashGrid = (): number => {
    let methaneRich = 0;
    for (let point = 0; point < 100; point++) {
      const set = { "mixture.T": 190 + 15 * Math.floor(point / 10), "mixture.P": 12e5 * ((point % 10) + 1) };
      const [first, second] = equilibrium(gas, { set }).phases;
      if (second) methaneRich += (first.x.methane > second.x.methane ? first : second).fraction;
    }
    return methaneRich;
  };
  const recycle = (purge: number) => (): number =>
    run(loop, { set: { "units.split.fractions.purge": purge } }).streams.recycle.flow;
  return [
    { name: "gas-grid", peer: "thermopack", target: 2, recordedSeconds: 8.0e-3, solve: flashGrid, answer: 28.697676 },
    {
      name: "three-phase",
      peer: "thermo",
      target: 10,
      recordedSeconds: 2.84e-3,
      solve: () => equilibrium(sour).vaporFraction,
      answer: 0.079656,
    },
    {
      name: "purge-loop 0.1",
      peer: "BioSTEAM",
      target: 10,
      recordedSeconds: 4.35e-3,
      solve: recycle(0.1),
      answer: 314.68188,
    },
    {
      name: "purge-loop 0.001",
      peer: "BioSTEAM",
      target: 10,
      recordedSeconds: 8.3e-3,
      solve: recycle(0.001),
      answer: 34963.465,
    },
    {
      name: "cavett-ideal",
      peer: "BioSTEAM",
      target: 50,
      recordedSeconds: 0.207,
      solve: () => run(cavett).streams.v3.flow,
      answer: 1074.0973,
    },
    {
      name: "column",
      peer: "BioSTEAM",
      target: 20,
      recordedSeconds: 0.154,
      solve: () => run(column).streams.top.flows.toluene,
      answer: 0.2850068,
    },
  ];
}

/** PEER_TIMES names a file of JSON lines, `{ "peer", "job", "medianCpuSeconds" }`, measured on this machine. */
function measuredSeconds({ name, peer }: Job): number | undefined {
  const file = process.env.PEER_TIMES;
  const lines = file ? readFileSync(file, "utf8").trim().split("\n") : [];
  const rows: { peer: string; job: string; medianCpuSeconds: number }[] = lines.map((line) => JSON.parse(line));
  return rows.find((row) => row.peer === peer && row.job === name)?.medianCpuSeconds;
}

export const peers: Benchmark = () => {
  const all = jobs();
  for (const { name, solve, answer } of all) {
    const found = solve();
    if (!(Math.abs(found / answer - 1) < 2e-5)) throw new Error(`${name} gives ${found}, not ${answer}.`);
  }
  return secondsEach(...all.map((job) => job.solve)).flatMap((seconds, k): Figure[] => {
    const job = all[k];
    const measured = measuredSeconds(job);
    const name = `${job.name}: ${job.peer}'s ${measured ? "measured" : "recorded"} time over ours`;
    return [
      milliseconds(job.name, seconds),
      { name, value: (measured ?? job.recordedSeconds) / seconds, unit: "×", atLeast: job.target },
    ];
  });
};
