import { expect, test } from "vitest";
import { validate } from "../../src/schema/validate.ts";
import { componentSchema } from "../../src/thermo/component-schema.ts";
import { thermoSchema } from "../../src/thermo/thermo-schema.ts";

function complaints(schema, input) {
  const mistakes = [];
  validate(schema, input, [], mistakes);
  return mistakes.map(({ place, message, fix }) => `${place.join(".")}: ${message} ${fix}`).join("\n");
}

const pair = ["A", "B"];

test("a model may be named alone, in any letter case", () => {
  expect(thermoSchema().parse("PSRK")).toEqual({ model: "psrk" });
  expect(thermoSchema().parse({ model: "NRTL", vapor: "SRK", binaries: [{ pair, b: ["5 K", 6], kij: 0.1 }] })).toEqual({
    model: "nrtl",
    vapor: "srk",
    binaries: [{ pair, b: [5, 6], kij: 0.1 }],
  });
});

test.each([
  ["peng-robinsn", /peng-robinson/],
  [
    { model: "srk", binaries: [{ pair, a: 1 }] },
    /binaries.0.a: The model srk has no binary parameter a. Its binaries take `kij`/,
  ],
  [{ model: "srk", binaries: [{ pair, henry: 1e9 }] }, /no binary parameter henry/],
  [
    {
      model: "srk",
      binaries: [
        { pair, kij: 0 },
        { pair: ["B", "A"], kij: 1 },
      ],
    },
    /binaries.1.kij: kij is given twice/,
  ],
  [{ model: "nrtl", binaries: [{ pair: ["A", "A"], a: 1 }] }, /names A twice/],
  [{ model: "margules", binaries: [{ pair, a: [1, 2] }] }, /same in both directions/],
  [{ model: "srk", poynting: true }, /poynting: The model srk does not use poynting/],
  [{ model: "nrtl", alpha: "twu" }, /does not use alpha/],
  [{ model: "nrtl", vapor: "wilson" }, /^vapor:/],
  [{ model: "srk", methods: { vaporPressure: "lee-kesler" } }, /does not go with srk/],
  [{ model: "ideal", methods: { liquidVolume: "equation-of-state" } }, /not an equation of state/],
  [{ model: "nosuch", binaries: [{ pair, a: 1 }] }, /^model:/],
])("thermo %j is refused", (input, complaint) => {
  expect(complaints(thermoSchema(), input)).toMatch(complaint);
});

test("a correlation's unit becomes its factor", () => {
  const component = componentSchema().parse({
    vaporPressure: { expression: "T", unit: "kPa", range: ["0 degC", 400] },
    liquidVolume: { dippr: 105, coefficients: [5.459, 0.30542, 647.13, 0.081], unit: "kmol/m^3" },
    cp: "30 J/(mol K)",
  });
  expect(component).toMatchObject({
    vaporPressure: { factor: 1e3, range: [273.15, 400] },
    liquidVolume: { factor: 1e3 },
    cp: 30,
  });
});

test.each([
  [{ cp: {} }, /cp: A correlation has one form, but this has none/],
  [{ cp: { polynomial: [1], expression: "T" } }, /`polynomial` and `expression`/],
  [{ cp: { dippr: 99, coefficients: [1] } }, /cp.dippr: DIPPR equation 99 is not known/],
  [{ liquidVolume: { dippr: 105, coefficients: [1, 2] } }, /takes 4 coefficients, but has 2/],
  [{ cp: { expression: "3 * t0" } }, /^cp.expression:/],
  [{ cp: { polynomial: [1], unit: "bar" } }, /^cp.unit:/],
  [{ cp: { polynomial: [1], range: [400, 300] } }, /range is empty/],
  [{ cp: { nasa: [[0, 0, 3, 0, 0, 0, 0]], temperatures: [300] } }, /temperatures do not fit/],
  [{ pcSaft: { m: 2, sigma: 3.7, epsilon: 200 } }, /^pcSaft.sigma:/],
  [{ Tb: 400, Tc: 300 }, /not below the critical/],
  [{ mu0: {} }, /names no state/],
  [{ omgea: 0.3 }, /omega/],
])("component %j is refused", (input, complaint) => {
  expect(complaints(componentSchema(), input)).toMatch(complaint);
});
