import { parse, run } from "../app/index.ts";
import { runReport } from "../app/report/flowsheet.ts";
import { type Benchmark, cpuSeconds, type Figure, secondsEach } from "./harness.ts";

/** Flashes in a row, each with a splitter that returns some liquid to the flash before: one loop of `units` units. */
function chain(units: number): string {
  const last = units / 2 - 1;
  const lines = [
    "components: [propane, n-butane, n-pentane, n-hexane]",
    "thermo: peng-robinson",
    "feeds:",
    ...Array.from(
      { length: last + 1 },
      (_, k) =>
        `  f${k}: { T: 330 K, P: 5 bar, flows: { propane: 1, n-butane: 1, n-pentane: 1, n-hexane: ${1 + (k % 3)} } }`,
    ),
    "units:",
  ];
  for (let k = 0; k <= last; k++) {
    const inlets = [`f${k}`, ...(k > 0 ? [`on${k - 1}`] : []), ...(k < last ? [`back${k + 1}`] : [])];
    lines.push(
      `  flash${k}: { type: flash, in: [${inlets.join(", ")}], out: { vapor: v${k}, liquid: l${k} }, T: ${330 + (k % 7)} K, P: 5 bar }`,
      `  split${k}: { type: splitter, in: l${k}, out: [on${k}, back${k}, out${k}], fractions: { on${k}: 0.4, back${k}: 0.3 } }`,
    );
  }
  return lines.join("\n");
}

/** A column on made-up paraffins, evenly spaced from about pentane to about dodecane. */
function column(componentCount: number, stages: number): string {
  const shares = Array.from({ length: componentCount }, (_, i) => i / (componentCount - 1));
  const byName = <T>(value: (share: number) => T): Record<string, T> =>
    Object.fromEntries(shares.map((share, i) => [`cut${i}`, value(share)]));
  return JSON.stringify({
    databank: false,
    components: byName((share) => ({
      Tc: 470 + 190 * share,
      Pc: (34 - 16 * share) * 1e5,
      omega: 0.25 + 0.32 * share,
      cp: 130 + 200 * share,
    })),
    thermo: "peng-robinson",
    feeds: { feed: { P: 2e5, vaporFraction: 0.2, flows: byName(() => 100 / componentCount) } },
    units: {
      tower: {
        type: "column",
        in: { feed: stages / 2 },
        out: { distillate: "top", bottoms: "bottom" },
        stages,
        P: 2e5,
        refluxRatio: 3,
        distillateFlow: 41,
      },
    },
  });
}

function solver(text: string): () => void {
  const problem = parse(text);
  return () => {
    const { failure } = run(problem);
    if (failure) throw new Error(failure);
  };
}

function reporter(text: string): () => string {
  const result = run(parse(text));
  return () => runReport(result, { units: "si", basis: "mole", width: 120 });
}

function once(job: () => unknown): number {
  const start = cpuSeconds();
  job();
  return cpuSeconds() - start;
}

export const scale: Benchmark = () => {
  const ratio = (name: string, small: () => unknown, large: () => unknown, atMost?: number): Figure => {
    const [less, more] = secondsEach(small, large);
    return { name, value: more / less, unit: "×", atMost };
  };
  const [hundred, thousand] = [chain(100), chain(1000)];
  return [
    ratio("solving one loop of 1,000 units over one of 100", solver(hundred), solver(thousand), 15),
    ratio(
      "parsing 1,000 units over 100",
      () => parse(hundred),
      () => parse(thousand),
      15,
    ),
    ratio("a column of 200 stages over one of 20", solver(column(5, 20)), solver(column(5, 200)), 15),
    { name: "50 components on 200 stages", value: once(solver(column(50, 200))), unit: "s", atMost: 5 },
    { name: "one loop of 10,000 units", value: once(solver(chain(10_000))), unit: "s" },
    {
      name: "the most memory that the process has held",
      value: process.resourceUsage().maxRSS / 1024,
      unit: "MB",
      atMost: 1024,
    },
    // The report of 100 units fits in the processor's cache, so only the larger step tells how the work grows.
    ratio("the terminal's report of 1,000 units over 100", reporter(hundred), reporter(thousand)),
    ratio("the terminal's report of 10,000 units over 1,000", reporter(thousand), reporter(chain(10_000)), 15),
  ];
};
