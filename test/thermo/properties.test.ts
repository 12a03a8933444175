import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { quantity } from "../../src/schema/fields.ts";
import { componentSchema } from "../../src/thermo/component-schema.ts";
import { createThermo } from "../../src/thermo/create.ts";
import { phaseProperties } from "../../src/thermo/properties.ts";
import { thermoSchema } from "../../src/thermo/thermo-schema.ts";
import { expectClose, slopeOf } from "./close.ts";
import { mixtureOf, water } from "./systems.ts";

const outside = ["outside-values.yaml", "catalogue-values.yaml"].flatMap((file) =>
  Object.entries(parse(readFileSync(new URL(file, import.meta.url), "utf8"))),
);

test.each(outside)("%s agrees with outside values", (_, { thermo, components, state, expected, tolerance = 1e-5 }) => {
  const list = Object.entries(components).map(([name, data]) => ({ name, ...componentSchema().parse(data) }));
  const [T, P] = [quantity("temperature").parse(state.T), quantity("pressure").parse(state.P)];
  const report = phaseProperties(createThermo(list, thermoSchema().parse(thermo)), { ...state, T, P });
  for (const [field, value] of Object.entries(expected)) {
    if (Array.isArray(value))
      list.forEach(({ name }, i) => expectClose(report[field][name], value[i], tolerance, 1, field));
    else expectClose(report[field], value, tolerance, 0, field);
  }
});

test.each(["psrk", "wilson", "pc-saft"])("in %s, cp is dH/dT and T dS/dT", (model) => {
  const thermo = mixtureOf(model);
  const at = (T) => phaseProperties(thermo, { T, P: 3e5, phase: "liquid", amounts: [1, 2, 0] });
  expectClose(
    at(330).cp,
    slopeOf((T) => at(T).H, 330),
    1e-7,
  );
  expectClose(at(330).cp, 330 * slopeOf((T) => at(T).S, 330), 1e-7);
});

const state = { T: 300, P: 1e5, phase: "liquid", amounts: [1] };

test("what the data do not allow is left out, unless a method was chosen for it", () => {
  const bare = (settings) => phaseProperties(createThermo([{ name: "A" }], settings), state);
  expect(Object.keys(bare({ model: "ideal" }))).toEqual([
    "warnings",
    "T",
    "P",
    "phase",
    "x",

    "gamma",
    "excessH",
    "components",
  ]);
  expect(() => bare({ model: "ideal", methods: { liquidViscosity: "logarithmic" } })).toThrow(/liquidViscosity/);
  expect(() => bare({ model: "srk" })).toThrow(/Tc/);
});

test("a phase that the model lacks is named as what it is", () => {
  const report = phaseProperties(createThermo([water], { model: "srk" }), { ...state, T: 900 });
  expect(report.phase).toBe("vapor");
  expect(report.warnings[0]).toMatch(/no liquid/);
});

test("a component that cannot enter the phase is refused", () => {
  const thermo = createThermo([{ ...water, phases: ["vapor"] }], { model: "ideal" });
  expect(() => phaseProperties(thermo, state)).toThrow("water cannot enter a liquid.");
});
