// Joback and Reid (1987): a molecule's constants as sums over its groups.
import { sum } from "../../numerics/vector.ts";
import { lazy } from "../../schema/lazy.ts";
import { nameFinder, quote, suggest } from "../../schema/nearest.ts";
import { ProblemError } from "../../schema/problem-error.ts";
import type { Component } from "../component.ts";
import { molarMassOf, parseFormula } from "../formula.ts";
import { mapAll, need } from "../missing-data.ts";

// The published increments, as the `thermo` library (MIT) lists them: of Tb, Tc, Pc, Vc, Hf and Gf, four of cp, and two
// of the liquid's viscosity. A question mark stands for one that was never fitted.
const TABLE = `
-CH3 | 23.58 0.0141 -0.0012 65 -76.45 -43.96 19.5 -0.00808 0.000153 -9.67e-8 548.29 -1.719
-CH2- | 22.88 0.0189 0 56 -20.64 8.42 -0.909 0.095 -5.44e-5 1.19e-8 94.16 -0.199
>CH- | 21.74 0.0164 0.002 41 29.89 58.36 -23 0.204 -0.000265 1.2e-7 -322.15 1.187
>C< | 18.25 0.0067 0.0043 27 82.23 116.02 -66.2 0.427 -0.000641 3.01e-7 -573.56 2.307
=CH2 | 18.18 0.0113 -0.0028 56 -9.63 3.77 23.6 -0.0381 0.000172 -1.03e-7 495.01 -1.539
=CH- | 24.96 0.0129 -0.0006 46 37.97 48.53 -8 0.105 -9.63e-5 3.56e-8 82.28 -0.242
=C< | 24.14 0.0117 0.0011 38 83.99 92.36 -28.1 0.208 -0.000306 1.46e-7 ? ?
=C= | 26.15 0.0026 0.0028 36 142.14 136.7 27.4 -0.0557 0.000101 -5.02e-8 ? ?
≡CH | 9.2 0.0027 -0.0008 46 79.3 77.71 24.5 -0.0271 0.000111 -6.78e-8 ? ?
≡C- | 27.38 0.002 0.0016 37 115.51 109.82 7.87 0.0201 -8.33e-6 1.39e-9 ? ?
-CH2- (ring) | 27.15 0.01 0.0025 48 -26.8 -3.68 -6.03 0.0854 -8e-6 -1.8e-8 307.53 -0.798
>CH- (ring) | 21.78 0.0122 0.0004 38 8.67 40.99 -20.5 0.162 -0.00016 6.24e-8 -394.29 1.251
>C< (ring) | 21.32 0.0042 0.0061 27 79.72 87.88 -90.9 0.557 -0.0009 4.69e-7 ? ?
=CH- (ring) | 26.73 0.0082 0.0011 41 2.09 11.3 -2.14 0.0574 -1.64e-6 -1.59e-8 259.65 -0.702
=C< (ring) | 31.01 0.0143 0.0008 32 46.43 54.05 -8.25 0.101 -0.000142 6.78e-8 -245.74 0.912
-F | -0.03 0.0111 -0.0057 27 -251.92 -247.19 26.5 -0.0913 0.000191 -1.03e-7 ? ?
-Cl | 38.13 0.0105 -0.0049 58 -71.55 -64.31 33.3 -0.0963 0.000187 -9.96e-8 625.45 -1.814
-Br | 66.86 0.0133 0.0057 71 -29.48 -38.06 28.6 -0.0649 0.000136 -7.45e-8 738.91 -2.038
-I | 93.84 0.0068 -0.0034 97 21.06 5.74 32.1 -0.0641 0.000126 -6.87e-8 809.55 -2.224
-OH (alcohol) | 92.88 0.0741 0.0112 28 -208.04 -189.2 25.7 -0.0691 0.000177 -9.88e-8 2173.72 -5.057
-OH (phenol) | 76.34 0.024 0.0184 -25 -221.65 -197.37 -2.81 0.111 -0.000116 4.94e-8 3018.17 -7.314
-O- (nonring) | 22.42 0.0168 0.0015 18 -132.22 -105 25.5 -0.0632 0.000111 -5.48e-8 122.09 -0.386
-O- (ring) | 31.22 0.0098 0.0048 13 -138.16 -98.22 12.2 -0.0126 6.03e-5 -3.86e-8 440.24 -0.953
>C=O (nonring) | 76.75 0.038 0.0031 62 -133.22 -120.5 6.45 0.067 -3.57e-5 2.86e-9 340.35 -0.35
>C=O (ring) | 94.97 0.0284 0.0028 55 -164.5 -126.27 30.4 -0.0829 0.000236 -1.31e-7 ? ?
O=CH- (aldehyde) | 72.24 0.0379 0.003 82 -162.03 -143.48 30.9 -0.0336 0.00016 -9.88e-8 740.92 -1.713
-COOH (acid) | 169.09 0.0791 0.0077 89 -426.72 -387.87 24.1 0.0427 8.04e-5 -6.87e-8 1317.23 -2.578
-COO- (ester) | 81.1 0.0481 0.0005 82 -337.92 -301.95 24.5 0.0402 4.02e-5 -4.52e-8 483.88 -0.966
=O (other than above) | -10.5 0.0143 0.0101 36 -247.61 -250.83 6.82 0.0196 1.27e-5 -1.78e-8 675.24 -1.34
-NH2 | 73.23 0.0243 0.0109 38 -22.02 14.07 26.9 -0.0412 0.000164 -9.76e-8 ? ?
>NH (nonring) | 50.17 0.0295 0.0077 35 53.47 89.39 -1.21 0.0762 -4.86e-5 1.05e-8 ? ?
>NH (ring) | 52.82 0.013 0.0114 29 31.65 75.61 11.8 -0.023 0.000107 -6.28e-8 ? ?
>N- (nonring) | 11.74 0.0169 0.0074 9 123.34 163.16 -31.1 0.227 -0.00032 1.46e-7 ? ?
-N= (nonring) | 74.6 0.0255 -0.0099 ? 23.61 ? ? ? ? ? ? ?
-N= (ring) | 57.55 0.0085 0.0076 34 55.52 79.93 8.83 -0.00384 4.35e-5 -2.6e-8 ? ?
=NH | 83.08 ? ? ? 93.7 119.66 5.69 -0.00412 0.000128 -8.88e-8 ? ?
-CN | 125.66 0.0496 -0.0101 91 88.43 89.22 36.5 -0.0733 0.000184 -1.03e-7 ? ?
-NO2 | 152.54 0.0437 0.0064 91 -66.57 -16.83 25.9 -0.00374 0.000129 -8.88e-8 ? ?
-SH | 63.56 0.0031 0.0084 63 -17.33 -22.99 35.3 -0.0758 0.000185 -1.03e-7 ? ?
-S- (nonring) | 68.78 0.0119 0.0049 54 41.87 33.12 19.6 -0.00561 4.02e-5 -2.76e-8 ? ?
-S- (ring) | 52.1 0.0019 0.0051 38 39.1 27.76 16.7 0.00481 2.77e-5 -2.11e-8 ? ?
`;

export const jobackGroups: () => Map<string, number[]> = lazy(() => {
  const rows = TABLE.trim()
    .split("\n")
    .map((line) => line.split(" | "));
  return new Map(rows.map(([name, values]) => [name, values.split(" ").map(Number)]));
});

function sumsOf({ name, joback }: Component): number[] {
  const groups = jobackGroups();
  const names = [...groups.keys()];
  const rows = mapAll(Object.entries(joback!), ([word, count]) => {
    const group = groups.get(word) ?? groups.get(nameFinder(names)(word) ?? "");
    if (group) return group.map((increment) => count && count * increment);
    const place = ["components", name, "joback", word];
    throw new ProblemError({
      place,
      message: `${quote(word)} is not one of Joback's groups.`,
      fix: suggest(word, names),
    });
  });
  return groups.get(names[0])!.map((_, k) => sum(rows.map((row) => row[k])));
}

/** What the groups give. A value for which a group has no increment is NaN, and a correlation is left out. */
export function fromJoback(component: Component): Partial<Component> {
  need([component], ["formula"], "Joback's method");
  const elements = parseFormula(component.formula!)!;
  const [boiling, critical, pressure, volume, Hf, Gf, a, b, c, d, ofT, constant] = sumsOf(component);
  const { Tb = 198.2 + boiling, molarMass = molarMassOf(elements) } = component;
  const coefficients = [Math.log(1e3 * molarMass!) + constant - 11.202, ofT - 597.82];
  const Tc = Tb / (0.584 + critical * (0.965 - critical));
  return {
    molarMass,
    Tb,
    Tc,
    Pc: 1e5 / (0.113 + 0.0032 * sum(Object.values(elements)) - pressure) ** 2,
    Vc: 1e-6 * (17.5 + volume),
    Hf: 1e3 * (68.29 + Hf),
    Gf: 1e3 * (53.88 + Gf),
    ...(Number.isFinite(a) && {
      cp: { polynomial: [a - 37.93, b + 0.21, c - 3.91e-4, d + 2.06e-7], range: [273, 1000] },
    }),
    ...(Number.isFinite(sum(coefficients)) && {
      liquidViscosity: { dippr: 101, coefficients, range: [0.3 * Tc, 0.7 * Tc] },
    }),
  };
}
