import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { check, parse, run } from "../../app/index.ts";
import { failuresOf } from "../../bench/stress/draw.ts";
import { flowsheetTrial, randomFlowsheet } from "../../bench/stress/flowsheets.ts";
import { cascadeTrial, methanolTrial, methanolVariation } from "../../bench/stress/loops.ts";
import { example, expectNear, problemOf, read, solved } from "../support.ts";

const loop = ({ flows = { argon: 0.01, "n-hexane": 1 }, purge = 0, ...units }) =>
  problemOf({
    components: { argon: { phases: ["vapor"] }, "n-hexane": {} },
    thermo: "ideal",
    feeds: { feed: { T: 300, P: 5e5, flows } },
    units: {
      mix: { type: "mixer", in: ["feed", "recycle"], out: "mixed" },
      flash: { type: "flash", in: "mixed", out: { vapor: "gas", liquid: "product" }, T: 300 },
      split: { type: "splitter", in: "gas", out: ["purge", "recycle"], fractions: { purge } },
      ...units,
    },
  });

it.each(readdirSync(new URL("../../flowsheets", import.meta.url)))("solves the example %s", (file) => {
  const text = read(`flowsheets/${file}`);
  if (/^units:/m.test(text)) expect(solved(parse(text)).audit.material).toBeLessThan(1e-9);
  else expect(check(parse(text)).converged).toBe(true);
});

it.each([
  ["methanol loops", methanolTrial, 40],
  ["cascades", cascadeTrial, 40],
  ["flowsheets", flowsheetTrial, 60],
])("converges from cold on random %s", (_, trial, count) => {
  expect(failuresOf(trial, count)).toEqual([]);
});

it("solves a cascade whose first stages pinch just short of the plait point", () => {
  expect(cascadeTrial(659)).toBeUndefined();
});

it.each([
  [149, "a liquid that the vapor holds inside its spinodal"],
  [4458, "such a liquid beside a saddle"],
  [1156, "a last correction that switches an outlet"],
  [7938, "a saturated liquid whose rounding would boil into a dead branch"],
])("solves random flowsheet %i, with %s", (seed) => {
  expect(flowsheetTrial(seed)).toBeUndefined();
});

describe("a loop with no way out", () => {
  it.each([1e-2, 1e-9])("names the component that piles up (%f mol/s)", (argon) => {
    const { converged, failure } = run(loop({ flows: { argon, "n-hexane": 1 } }));
    expect(converged).toBe(false);
    expect(failure).toMatch(/no steady state: argon enters with `feed` and cannot leave the loop through `recycle`/);
  });

  it("says so under tearing too", () => {
    const { failure } = run(loop({}), { method: "wegstein", set: { "solver.maxIterations": 200 } });
    expect(failure).toMatch(/limit of 200 iterations.*argon/);
  });

  it("is solved with the least purge, or where nothing is fed", () => {
    expectNear(solved(loop({ purge: 1e-8 })).streams.recycle.flows.argon, 0.01 * (1e8 - 1), 1e-6);
    expect(solved(loop({ flows: { "n-hexane": 1 } })).streams.recycle.flow).toBe(0);
  });

  it("is solved where the gas leaves dissolved", () => {
    const { streams } = solved(example("methanol-loop"), { set: { "units.split.fractions.purge": 0 } });
    expectNear(streams.product.massFlow, streams.feed.massFlow, 1e-7);
  });
});

describe("pressures", () => {
  it("are the highest that fit round a loop", () => {
    const { streams } = solved(loop({ purge: 0.5 }), { set: { "units.flash.P": 2e5 } });
    expectNear(
      [streams.mixed.P, streams.recycle.P, solved(loop({ purge: 0.5 })).streams.recycle.P],
      [2e5, 2e5, 5e5],
      0,
    );
  });

  it("refuse a loop that only loses", () => {
    expect(() => run(loop({ purge: 0.5 }), { set: { "units.flash.pressureDrop": 100 } })).toThrow(
      /only loses pressure/,
    );
  });

  it("follow a flash at given T and vapor fraction round a loop", () => {
    const flash = { type: "flash", in: "mixed", out: { vapor: "gas", liquid: "product" }, T: 300, vaporFraction: 0.3 };
    const { streams } = solved(loop({ purge: 0.5, flash }));
    expectNear(streams.gas.flow / streams.mixed.flow, 0.3);
    expectNear(streams.mixed.P, streams.gas.P);
    expect(streams.gas.P).toBeLessThan(1e5);
  });

  it("warn of a rise with no machine", () => {
    expect(solved(example("methanol-loop")).warnings.join()).toMatch(/rises from 5 bar to 40 bar in `reactor`/);
  });
});

describe("the answer does not depend on", () => {
  const reversed = (record) => Object.fromEntries(Object.entries(record).reverse());
  const variations = {
    "the order of units": (input) => [{ ...input, units: reversed(input.units), feeds: reversed(input.feeds) }, 1],
    "the order of components": (input) => [{ ...input, components: input.components.toReversed() }, 1],
    ...Object.fromEntries(
      [1e-6, 1e6].map((scale) => [
        `a scale of ${scale}`,
        (input) => {
          const scaled = (key, value) =>
            key === "flows"
              ? Object.fromEntries(Object.entries(value).map(([name, flow]) => [name, flow * scale]))
              : key === "volume" || key === "UA"
                ? value * scale
                : value;
          return [JSON.stringify(input, scaled), scale];
        },
      ]),
    ),
  };
  const inputs = [methanolVariation(2), ...[1, 2, 3, 4, 5, 6].map(randomFlowsheet)];

  it.each(Object.entries(variations))("%s", (_, vary) => {
    for (const input of inputs) {
      const [varied, scale] = vary(input);
      const [usual, other] = [solved(problemOf(input)), solved(problemOf(varied))];
      for (const [name, { flows, flow, T }] of Object.entries(usual.streams)) {
        for (const [component, each] of Object.entries(flows))
          expectNear(other.streams[name].flows[component] / scale, each, 1e-6, 1e-12);
        if (flow > 0) expectNear(other.streams[name].T, T, 1e-7);
      }
    }
  });

  it("the names, or the units of measure", () => {
    const text = read("flowsheets/methanol-loop.yaml");
    const other = text
      .replace(/\brecycle\b/g, "__proto__")
      .replace("mix:", "constructor:")
      .replace("450 K", "350.33 degF")
      .replace("1 mol/s", "3.6 kmol/h");
    const { streams } = solved(parse(other));
    expectNear(
      Object.getOwnPropertyDescriptor(streams, "__proto__").value.flows,
      solved(parse(text)).streams.recycle.flows,
    );
  });

  it("what was solved before, to the last bit", () => {
    const problem = example("methanol-loop");
    const first = solved(problem);
    solved(problem, { set: { "units.flash.T": 420 } });
    expect(solved(problem).streams).toEqual(first.streams);
  });
});

it("keeps a trace's relative accuracy round a loop, and an absent component at exactly zero", () => {
  const problem = problemOf({
    ...methanolVariation(2),
    components: ["CO2", "H2", "methanol", "water", "CO", "methane", "nitrogen", "n-decane"],
  });
  const { streams } = solved(problem, { set: { "feeds.feed.flows": { CO2: 1, H2: 3, methane: 1e-25 } } });
  expectNear(streams.purge.flows.methane + streams.product.flows.methane, 1e-25, 1e-8);
  expect(Object.values(streams).map(({ flows }) => flows.nitrogen)).toEqual(Array(7).fill(0));
});

it("finds a third phase that the iterations do not look for", () => {
  const problem = problemOf({
    ...methanolVariation(2),
    components: ["CO2", "H2", "methanol", "water", "CO", "methane", "nitrogen", "n-decane"],
  });
  const { streams } = solved(problem, {
    set: { "feeds.feed.flows": { CO2: 1, H2: 3, "n-decane": 0.3 }, "units.flash.T": 300 },
  });
  expect(streams.product.phases.map(({ kind }) => kind)).toEqual(["liquid", "liquid"]);
});
