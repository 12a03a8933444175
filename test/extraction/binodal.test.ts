import { describe, expect, it } from "vitest";
import { binodal, equilibrium, properties } from "../../app/index.ts";
import { binodalCsv, binodalReport } from "../../app/report/binodal.ts";
import { Network } from "../../src/equilibrium/binodal/surrogate.ts";
import { example, expectNear, problemOf } from "../support.ts";
import { margules, refusal, state } from "./systems.ts";

const TERNARY = margules("ABC", { AB: 3 });

describe("tie lines", () => {
  it("follow the symmetric binodal to its plait point", () => {
    // With an indifferent solute, ln(xA/xB) = a (xA − xB), and the gap closes at xC = 1 − 2/a.
    const { tieLines, curves, coordinates } = binodal(TERNARY, { tieLines: 300 });
    expect(curves).toEqual([{ tieLines: 300, ending: "plait-point" }]);
    for (const [x, y] of tieLines) {
      expectNear([Math.log(x.A / x.B), y.A, y.C], [3 * (x.A - x.B), x.B, x.C], 0, 1e-6);
    }
    expect([tieLines[0][0].C, coordinates[0].C, coordinates[299].C]).toEqual([0, 0, 1]);
    expectNear(tieLines[299][0], { A: 1 / 3, B: 1 / 3, C: 1 / 3 }, 1e-6);
    const steps = tieLines
      .slice(1)
      .map(([x], k) => Math.hypot(...["A", "B", "C"].map((c) => x[c] - tieLines[k][0][c])));
    expect(Math.max(...steps) / Math.min(...steps)).toBeLessThan(1.01);
  });

  it("reach the far edge of a band, however insoluble its sides", () => {
    const { tieLines, curves } = binodal(margules("ABC", { AB: 25, AC: 3 }));
    expect(curves[0].ending).toBe("edge");
    expectNear(tieLines[0][0].B, Math.exp(-25), 1e-6);
    expectNear(tieLines.at(-1), [{ B: 0, C: 0.0707202 }, { A: 0.0707202 }], 1e-6);
  });

  it("fill the paper's domain to 1e-9, at no more than five calls each", () => {
    const problem = example("catalyst-extraction");
    const { tieLines, coordinates, activityCalls } = binodal(problem, { tieLines: 40_000 });
    expect(tieLines.length).toBeGreaterThanOrEqual(40_000);
    expect(activityCalls / tieLines.length).toBeLessThanOrEqual(5);
    for (let k = 0; k < tieLines.length; k += 769) {
      const [x, y] = tieLines[k].map((amounts) => {
        const { gamma } = properties(problem, { set: { "mixture.amounts": amounts, "mixture.phase": "liquid" } });
        return Object.keys(amounts).map((name) => amounts[name] * gamma[name]);
      });
      expectNear(x, y, 1e-9);
      expectNear(tieLines[k][0]["1-decene"], 0.25 * coordinates[k]["1-decene"], 0, 1e-9);
    }
    expectNear(tieLines.at(-1)[0].DMF, tieLines.at(-1)[0].dodecane, 1e-8);
  });

  it.each([{}, { max: { E: 0.1 } }, { max: { C: 0.1, D: 0.05, E: 0.1 } }])("agree with the flash: %j", (section) => {
    const problem = margules("ABCDE", { AB: 3.5, AC: 0.5, BD: 1, CE: -0.5 }, { binodal: section });
    const { tieLines, converged } = binodal(problem, { tieLines: 40 });
    expect(converged).toBe(true);
    for (const [x, y] of tieLines.filter(([first, second]) => first.A - second.A > 0.05)) {
      const amounts = Object.fromEntries(Object.keys(x).map((name) => [name, x[name] + 2 * y[name]]));
      const { phases } = equilibrium(problem, { set: { "mixture.amounts": amounts } });
      expectNear(
        phases.map((phase) => phase.x).sort((a, b) => b.A - a.A),
        [x, y],
        1e-6,
        1e-12,
      );
    }
  });

  it.each([
    [{ AB: 1.99 }, /no miscibility gap/],
    [{ AB: 1.5, AC: -8 }, /island/],
    [{ AB: 3.2, AC: 3, BC: 3 }, /three liquids/],
  ])("are not claimed for %j", (constants, failure) => {
    const result = binodal(margules("ABC", constants), { surrogate: true });
    expect(result).toMatchObject({ converged: false, failure: expect.stringMatching(failure) });
    expect(result.surrogate).toBeUndefined();
    expect(binodalReport(result, { units: "si", basis: "mole", width: 80 })).toMatch(/tie lines at/);
  });

  it("warn where the liquids would boil", () => {
    const mixture = { T: 360, P: 1e5, amounts: { water: 1 } };
    const problem = problemOf({ components: ["water", "acetone", "toluene"], thermo: "unifac-lle", mixture });
    expect(binodal(problem).warnings.join()).toMatch(/a vapor would form/);
  });

  it.each([
    [{ phase: "C" }, /does not mix: `A` with `B`/],
    [{ max: { D: 0.6 } }, /more than about 0.33 of D/],
    [{ until: "x.A >= x.B" }, /first tie line already/],
    [{ until: "x.A" }, /Expected a comparison/],
    [{ until: "x.Z > 1" }, /unknown/],
  ])("refuse the section %j", (section, message) => {
    expect(refusal(() => binodal(margules("ABCD", { AB: 3 }, { binodal: section })))).toMatch(message);
  });
});

describe("a table of tie lines", () => {
  const traced = binodal(TERNARY, { tieLines: 40, set: { "binodal.until": "x.C >= 0.3" } });
  const mixture = { ...state, amounts: { A: 1 } };
  const noModel = margules("ABC", {}, { thermo: "ideal", mixture });
  const table = (cell, separator = ",") =>
    [
      ["x.A", "x.B", "x.C", "y.A", "y.C", "logK"],
      ...traced.tieLines.map(([x, y]) => [x.A, x.B, x.C, y.A, y.C].map(cell).concat(cell((x.A - y.A) / 100))),
    ]
      .map((row) => row.join(separator))
      .join("\r\n");

  it("is fitted with its extra column, and with or without coordinates", () => {
    for (const data of [table(String), binodalCsv(traced), binodalCsv(traced).toUpperCase()]) {
      const { surrogate, coordinates } = binodal(noModel, { data });
      expect(surrogate.maxError).toBeLessThan(0.01);
      const [x, y] = traced.tieLines[17];
      const extras = surrogate.file.extras.map(() => (x.A - y.A) / 100);
      expectNear(
        new Network(surrogate.file).predict([coordinates[17].C]),
        [x.A, x.B, x.C, y.A, y.B, y.C, ...extras],
        1e-3,
      );
    }
  });

  it("reads percentages with decimal commas", () => {
    const data = table((value) => (100 * value).toFixed(6).replace(".", ","), ";");
    expectNear(binodal(noModel, { data }).tieLines, traced.tieLines, 0, 1e-7);
  });

  it("shows a stray row in the error, though the fit has seen it", () => {
    const data = table(String).replace(/,[^,]*\r\n/g, (end, at) => (at > 2000 && at < 2120 ? ",0.02\r\n" : end));
    const { surrogate, warnings } = binodal(noModel, { data });
    expect(surrogate.maxError).toBeGreaterThan(0.3);
    expect(warnings.join()).toMatch(/stray row/);
  });

  const ROWS = "0.9,0,0.1,0\n0.8,0.1,0.1,0.1\n0.7,0.15,0.15,0.15\n0.6,0.2,0.2,0.2\n0.5,0.25,0.25,0.25\n";
  it.each([
    [`x.A,x.C,y.A,y.Z\n${ROWS}`, /`y.Z` names none/],
    [`x.A,x.C,y.A,other\n${ROWS}`, /no column `y.B`/],
    [`x.A,x.C,y.A,y.C\n${ROWS}0.9,0.4,0.1,0.1`, /:7[^]*add up to 1.3/],
    [`x.A,x.C,y.A,y.C\n${ROWS}0.1,0.1,0.8,0.1`, /:7[^]*swapped/],
    [`x.A,x.C,y.A,y.C\n${ROWS}0.8,,0.1,0.1`, /no number under `x.C`/],
    ["x.A,x.C,y.A,y.C\n0.9,0,0.1,0", /needs 5 tie lines/],
  ])("is refused: %#", (text, message) => {
    expect(refusal(() => binodal(noModel, { data: { file: "t.csv", text } }))).toMatch(message);
  });
});

it("fits the same surrogate for the same seed, up to a plait point", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => binodal(TERNARY, { surrogate: true, seed }).surrogate);
  expect(again).toEqual(first);
  expect(other.file.neurons).not.toEqual(first.file.neurons);
  expect(first.maxError).toBeLessThan(1e-3);
});
