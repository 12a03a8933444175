import { execFileSync } from "node:child_process";
import type { Benchmark } from "./harness.ts";

const RUNS = 21;

/** The whole command against an empty Node, by the clock, taking turns. */
export const startUp: Benchmark = () => {
  // Extra certificates slow every start of Node, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const time = (args: string[]): number => {
    const start = performance.now();
    execFileSync(process.execPath, args, { stdio: "ignore", env });
    return performance.now() - start;
  };
  const runs = Array.from({ length: RUNS }, () => [
    time(["-e", "0"]),
    time(["dist/tearless.cjs", "run", "flowsheets/methanol-loop.yaml"]),
  ]);
  const [empty, whole] = [0, 1].map((k) => runs.map((run) => run[k]).sort((a, b) => a - b)[RUNS >> 1]);
  return [
    { name: "tearless run on the methanol loop", value: whole, unit: "ms" },
    { name: "over node -e 0", value: whole / empty, unit: "×", atMost: 2.5 },
  ];
};
