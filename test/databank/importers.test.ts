import { describe, expect, test } from "vitest";
import { readDatabank } from "../../src/databank/index.ts";
import { createThermo } from "../../src/thermo/create.ts";
import { correlationValue } from "../../src/thermo/curves.ts";
import { R } from "../../src/thermo/phase-model.ts";
import { complete, issueOf } from "./helpers.ts";

const refusal = (text) => issueOf(() => readDatabank(text, "file1"));

const equation = (tag, units, number, coefficients) =>
  `<${tag} units="${units}"><eqno value="${number}"/>${coefficients.map((value, k) => `<${"ABCDE"[k]} value="${value}"/>`).join("")}<Tmin value="250"/><Tmax value="450"/></${tag}>`;
const library = (...elements) => `<compounds>
<!-- <compound> in a comment is none -->
<compound>
<CompoundID name="Name" value="Spirit"/>
<StructureFormula value="CH3CH2OH"/>
<MolecularWeight units="kg/kmol" value="46.07"/>
<CriticalTemperature units="K" value="500"/>
<CAS value="64-17-5"/>
${elements.join("\n")}
</compound>
</compounds>
`;

describe("ChemSep's XML", () => {
  const read = (...elements) => complete(["spirit"], "unifac", [library(...elements)], false).components[0];
  const T = 300;
  const tau = 1 - T / 500;

  test("overrides the built-in component of its CAS number, under any of its names", () => {
    for (const name of ["ethanol", "Spirit", "EtOH"]) {
      const [component] = complete([name], "ideal", [
        library(`<HeatOfFormation units="J/kmol" value="-2.0E+08"/>`),
      ]).components;
      expect(component).toMatchObject({ name, Tc: 500, Hf: -200_000, formula: "C2H6O", Tb: 351.39 });
    }
  });

  test.each([
    [1, [2], 2],
    [4, [1, 0.1, 0.01, 0.001], 1 + 30 + 900 + 27_000],
    [10, [20, 3000, -50], Math.exp(20 - 3000 / 250)],
    [13, [1, 0.01, 1e-5], Math.exp(4.9)],
    [14, [1, 0.01, 1e-5, 1e-8], Math.exp(5.17)],
    [16, [5, -300, 2, 0.01, 1e-5], 5 + Math.exp(4.9)],
    [101, [10, -900, 0.5, 1e-5, 2], Math.exp(7.9 + 0.5 * Math.log(T))],
    [102, [2, 0.5, 30, 900], (2 * Math.sqrt(T)) / 1.11],
    [106, [7, 0.3, 0.1], 7 * tau ** 0.36],
    [116, [1, 2, 3, 4, 5], 1 + 2 * tau ** 0.35 + 3 * tau ** (2 / 3) + 4 * tau + 5 * tau ** (4 / 3)],
    [118, [-3, 900, 0.5, 1e-5, 1.2], Math.exp(-2.1 + 900 / T ** 1.2 + 0.5 * Math.log(T))],
    [200, [-8, 2, -3, -4, 3e6], 3e6 * Math.exp((-8 * tau + 2 * tau ** 1.5 - 3 * tau ** 2.5 - 4 * tau ** 5) / 0.6)],
  ])("reads equation %i, per kmol", (number, coefficients, perKmol) => {
    const component = read(equation("IdealGasHeatCapacityCp", "J/kmol/K", number, coefficients));
    expect(correlationValue(component, "cp", T) / (perKmol / 1000)).toBeCloseTo(1, 10);
  });

  test.each([
    [105, [1.4, 0.25, 500, 0.3], 1.4 / 0.25 ** (1 + tau ** 0.3)],
    [106, [20, 0.2], 20 * tau ** 0.2],
    [2, [23, -0.02], 17],
  ])("turns a density by equation %i into a volume", (number, coefficients, density) => {
    const component = read(equation("LiquidDensity", "kmol/m3", number, coefficients));
    expect(correlationValue(component, "liquidVolume", T) * 1000 * density).toBeCloseTo(1, 10);
  });

  test("renumbers its UNIFAC groups", () => {
    const groups = `<UnifacVLE><group id="1" value="1"/><group id="9" value="1"/><group id="15" value="2"/></UnifacVLE>`;
    expect(read(groups).groups).toEqual({ CH3: 1, "C=C": 1, OH: 2 });
  });

  test("warns of an equation that it does not know", () => {
    const { warnings } = complete(["spirit"], "ideal", [library(equation("VaporPressure", "Pa", 999, [1]))]);
    expect(warnings).toEqual([expect.stringMatching(/vaporPressure of Spirit.*999/)]);
  });

  test("names the line of a fault, and never expands an entity", () => {
    expect(issueOf(() => read(`<CriticalPressure units="Pa" value="6,1e6"/>`))).toMatchObject({
      file: "file1",
      line: 9,
    });
    expect(issueOf(() => read(`<CriticalPressure units="bar" value="61"/>`)).message).toContain("`bar`");
    expect(refusal(library("<open>")).line).toBe(10);
    expect(refusal(library().replace("</compound>\n</compounds>\n", "")).message).toContain("left open");
    expect(refusal(`<!DOCTYPE a [<!ENTITY b "c">]>\n${library()}`).message).toContain("entity");
    expect(refusal("<html></html>").message).toContain("no `compound`");
  });
});

describe("ChemSep's pairs", () => {
  const file = (title, ...lines) =>
    ["Any title", "[IPD]", `Comment=${title}`, "Units=cal/mol", "# a comment", ...lines].join("\r\n");
  const pairOf = (model, text) => complete(["water", "methanol"], model, [text]).thermo.binaries;
  const kelvin = (calories) => expect.closeTo((calories * 4.184) / R, 9);
  const pair = ["methanol", "water"];

  test("come in the units and signs of each model", () => {
    const line = "67-56-1  7732-18-5  100 -.2e3 .25 Methanol/Water";
    expect(pairOf("nrtl", file("NRTL", line))).toEqual([{ pair, b: [kelvin(100), kelvin(-200)], alpha: 0.25 }]);
    expect(pairOf("uniquac", file("UNIQUAC", line))).toEqual([{ pair, b: [kelvin(-100), kelvin(200)] }]);
    const lnRatio = Math.log(18.07 / 40.75);
    const a = [expect.closeTo(lnRatio, 2), expect.closeTo(-lnRatio, 2)];
    expect(pairOf("wilson", file("Wilson", line))).toEqual([{ pair, a, b: [kelvin(-100), kelvin(200)] }]);
  });

  test("serve only their own model, by the line with the widest range", () => {
    const text = file("Peng-Robinson", "67-56-1 7732-18-5 .1 T=300K", "67-56-1 7732-18-5 .2 T=300-400K");
    expect(pairOf("peng-robinson", text)).toEqual([{ pair, kij: 0.2 }]);
    expect(pairOf("srk", text)).toEqual([]);
  });

  test("name the line of a fault", () => {
    expect(refusal(file("NRTL", "67-56-1 7732-18-5 100 200 Methanol"))).toMatchObject({
      line: 6,
      message: expect.stringContaining("alpha"),
    });
    expect(refusal(file("Something")).line).toBe(3);
    expect(refusal(file("NRTL").replace("cal/mol", "erg")).line).toBe(4);
  });
});

describe("Cantera's species", () => {
  const species = (name, composition, row, { from = 200, more = "" } = {}) => `
- name: ${name}
  composition: ${composition}
  thermo:
    model: NASA${row.length}
    temperature-ranges: [${from}, 6000]
    data: [[${row}]]
    ${more}`;
  // The Sackur-Tetrode entropy of argon at 1 bar, and the heat capacity of any atom.
  const ARGON = [2.5, 0, 0, 0, 0, -745.375, 154.846 / R - 2.5 * Math.log(298.15)];

  test("share the built-in basis, at Cantera's 1 atm unless the file says otherwise", () => {
    const read = (more) =>
      complete(["argon"], "ideal", [`species:${species("AR", "{AR: 1}", ARGON, { more })}`]).components[0];
    expect(read("reference-pressure: 1 bar")).toMatchObject({
      Hf: expect.closeTo(0, 6),
      Gf: expect.closeTo(0, 6),
      cp: { temperatures: [200, 6000] },
    });
    expect(read("").Gf).toBeCloseTo(-R * 298.15 * Math.log(1.01325), 6);
  });

  test("reproduce a nine-term polynomial whose range starts above 298 K", () => {
    const a = [2e4, -30, 4, 1e-3, 0, 0, 0, -900, -17];
    const { components, thermo } = complete(["X(L)"], "ideal", [
      `species:${species("X(L)", "{Al: 1}", a, { from: 900 })}`,
    ]);
    const T = 1500;
    const H = -a[0] / T ** 2 + (a[1] * Math.log(T)) / T + a[2] + (a[3] * T) / 2 + a[7] / T;
    const S = -a[0] / T ** 2 / 2 - a[1] / T + a[2] * Math.log(T) + a[3] * T + a[8];
    const potential = { value: 0, dT: 0 };
    createThermo(components, thermo).standardPotential(0, T, potential);
    expect(potential.value).toBeCloseTo(H - S, 9);
    expect(components[0].phases).toEqual(["liquid"]);
  });

  test("take their phase from their names, and a gas condenses only by other data", () => {
    const listed = {
      C: "{C: 1}",
      "C(gr)": "{C: 1}",
      "CH2(S)": "{C: 1, H: 2}",
      H2O: "{H: 2, O: 1}",
      "H2O(L)": "{H: 2, O: 1}",
    };
    const text = `species:${Object.entries(listed)
      .map(([name, composition]) => species(name, composition, ARGON))
      .join("")}`;
    const phases = (...names) =>
      complete(names, "ideal", [text]).components.map((component) => component.phases?.join());
    expect(phases("C", "C(gr)", "CH2(S)", "H2O")).toEqual(["vapor", "solid", "vapor", undefined]);
    expect(phases("H2O", "H2O(L)")).toEqual(["vapor", "liquid"]);
  });

  test("name the line of a fault", () => {
    const read = (text) => issueOf(() => complete(["A"], "ideal", [`species:${text}`]));
    expect(read(species("A", "{Ar: 1}", ARGON).replace("2.5,", ""))).toMatchObject({
      line: 7,
      message: expect.stringContaining("7 coefficients"),
    });
    expect(read(species("A", "{Ar: 1}", ARGON).replace("NASA7", "Shomate")).line).toBe(5);
    expect(read(species("A", "{Ar: 1", ARGON)).message).toContain("YAML is broken");
  });
});

describe("a table of UNIFAC interactions", () => {
  const interactions = (model, text, names = ["methanol", "water"]) =>
    complete(names, model, [text]).thermo.interactions;

  test.each([
    "6\t7\t1.5\t0.1\n7\t6\t-2\t0.2\n",
    "\uFEFFi,j,a,b,c\r\n6,7,1.5,0.1,\r\n\r\n7,6,-2,0.2,0",
    "6;7;1,500;0,1\n7;6;-2;0,2",
    "6 7 1.5 .1\n7  6 −2 2e-1",
  ])("applies to the variant in use: %j", (text) => {
    for (const model of ["unifac", "psrk"])
      expect(interactions(model, text)).toEqual([{ pair: ["CH3OH", "H2O"], a: [1.5, -2], b: [0.1, 0.2], c: [0, 0] }]);
  });

  test("follows that variant's numbers", () => {
    expect(interactions("unifac", "6;7;1 300,5\n7;6;-1 000")[0].a).toEqual([1300.5, -1000]);
    expect(interactions("unifac-lle", "1 8 5\n8 1 6", ["hexane", "water"])[0].a).toEqual([5, 6]);
  });

  test("names the line of a fault", () => {
    expect(refusal("6;7;1,500\n7;6;2")).toMatchObject({ line: 1, fix: expect.stringContaining("point") });
    expect(refusal("6;7;1.5\n7;6;1,5")).toMatchObject({ line: 2, fix: expect.stringContaining("point") });
    expect(refusal("6 7 1\n6 7 2").message).toContain("line 1");
    expect(issueOf(() => interactions("unifac", "1 2 3\n6 7 1"))).toMatchObject({
      line: 2,
      fix: "Add a line for 7 6.",
    });
  });
});

describe("Tearless's own YAML", () => {
  const text = `
components:
  oil: { synonyms: [lube], cas: 1-23-4, formula: C30H62, Tc: 570 degC, groups: { CH3: 2, ch2: 28 } }
  water: { Tc: 650 K }
thermo:
  - { model: srk, binaries: [{ pair: [oil, carbon dioxide], kij: 0.11 }] }
  - { model: unifac, interactions: [{ pair: [CH2, H2O], a: [1, 2] }] }
`;

  test("adds components, pairs and interactions", () => {
    const { components, thermo } = complete(["Lube", "CO2"], "srk", [text]);
    expect(components[0].Tc).toBeCloseTo(843.15, 9);
    expect(thermo.binaries).toEqual([{ pair: ["Lube", "CO2"], kij: 0.11 }]);
    expect(complete(["oil", "water"], "unifac", [text]).thermo).toMatchObject({
      subgroups: { ch2: { R: 0.6744 } },
      interactions: [{ a: [1, 2] }],
    });
  });

  test("yields to the file and to an earlier databank, and wins over the built-in one", () => {
    const Tc = (component, ...files) => complete([component], "srk", files).components[0].Tc;
    expect([
      Tc("H2O", text),
      Tc("H2O", "components: { water: { Tc: 660 K } }", text),
      Tc({ name: "H2O", Tc: 670 }, text),
    ]).toEqual([650, 660, 670]);
  });

  test("names the line of a fault", () => {
    expect(refusal(text.replace("Tc: 650", "Tk: 650"))).toMatchObject({
      line: 4,
      fix: expect.stringContaining("Did you mean"),
    });
  });
});

test.each(["", "Dear reader,\nthis is a letter.", "a: 1", "\0\u0001PK"])(
  "a foreign file is refused with the formats that are read: %j",
  (text) => {
    expect(refusal(text)).toMatchObject({ file: "file1", line: 1, fix: expect.stringContaining("ChemSep") });
  },
);
