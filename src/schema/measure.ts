import { DIMENSIONS, type Dimension, type Exponents } from "./dimensions.ts";

/** A unit of measure: SI = factor × value + offset. */
export interface Measure {
  factor: number;
  /** The zero of a temperature scale or of a gauge. */
  offset: number;
  exponents: Exponents;
}

// Exact by definition (NIST Special Publication 811, appendix B).
const ATMOSPHERE = 101325;
const POUND = 0.45359237;
const INCH = 0.0254;
const FOOT = 0.3048;
const GRAVITY = 9.80665;
const GALLON = 231 * INCH ** 3;
const PSI = (POUND * GRAVITY) / INCH ** 2;
const BTU = 1055.05585262;
// Moles of ideal gas at 1 atm: in a cubic metre at 0 degC, and in a cubic foot at 60 degF.
const NORMAL_CUBIC_METRE = ATMOSPHERE / (8.314462618 * 273.15);
const STANDARD_CUBIC_FOOT = (ATMOSPHERE * FOOT ** 3) / ((8.314462618 * 519.67) / 1.8);

const PREFIXES: Record<string, number> = { G: 1e9, M: 1e6, k: 1e3, h: 100, d: 0.1, c: 0.01, m: 1e-3, u: 1e-6, n: 1e-9 };
const MAX_LENGTH = 60;

const table = new Map<string, Measure>();

function define(of: Dimension | Exponents, names: string, factor: number, prefixes = "", offset = 0): void {
  const exponents = typeof of === "string" ? DIMENSIONS[of].exponents : of;
  for (const name of names.split(" ")) {
    table.set(name, { factor, offset, exponents });
    for (const prefix of prefixes) table.set(prefix + name, { factor: factor * PREFIXES[prefix], offset, exponents });
  }
}

define("dimensionless", "1", 1);
define("dimensionless", "% percent", 0.01);
define("dimensionless", "ppm", 1e-6);
define("dimensionless", "ppb", 1e-9);
define("temperature", "K degK kelvin", 1);
define("temperature", "degC C celsius", 1, "", 273.15);
define("temperature", "degF F fahrenheit", 1 / 1.8, "", 459.67 / 1.8);
define("temperature", "degR R rankine", 1 / 1.8);
define("pressure", "Pa Paa pascal", 1, "GMkhmu");
define("pressure", "Pag", 1, "Mk", ATMOSPHERE);
define("pressure", "bar bara bars", 1e5, "km");
define("pressure", "barg", 1e5, "m", ATMOSPHERE);
define("pressure", "atm", ATMOSPHERE);
define("pressure", "psi psia", PSI);
define("pressure", "psig", PSI, "", ATMOSPHERE);
define("pressure", "torr", ATMOSPHERE / 760);
define("pressure", "mmHg", 133.322387415);
define("pressure", "inHg", 133.322387415 * 25.4);
define("pressure", "mmH2O", GRAVITY);
define("pressure", "inH2O", GRAVITY * 25.4);
define("amount", "mol mole moles", 1, "Mkmun");
define("amount", "gmol gmole", 1, "k");
define("amount", "lbmol lbmole", 1000 * POUND);
define("amount", "Nm3", NORMAL_CUBIC_METRE);
define("amount", "scf", STANDARD_CUBIC_FOOT);
define("molarFlow", "scfm", STANDARD_CUBIC_FOOT / 60);
define("molarFlow", "scfh", STANDARD_CUBIC_FOOT / 3600);
define("molarFlow", "MMscfd", (1e6 * STANDARD_CUBIC_FOOT) / 86400);
define("molarMass", "Da", 1e-3, "k");
define("mass", "g gram grams", 1e-3, "kmu");
define("mass", "t tonne tonnes", 1000, "k");
define("mass", "lb lbm lbs", POUND, "k");
define("mass", "oz", POUND / 16);
define("length", "m meter metre", 1, "kdcmun");
define("length", "in inch", INCH);
define("length", "ft foot feet", FOOT);
define("length", "yd", 3 * FOOT);
define("length", "angstrom Å", 1e-10);
define("volume", "L l liter litre liters litres", 1e-3, "hdcmu");
define("volume", "cc", 1e-6);
define("volume", "gal gallon", GALLON);
define("volume", "bbl", 42 * GALLON);
define("time", "s sec second seconds", 1, "mu");
define("time", "min minute minutes", 60);
define("time", "h hr hour hours", 3600);
define("time", "d day days", 86400);
define("energy", "J joule", 1, "GMkm");
define("energy", "cal", 4.184, "GMk");
define("energy", "Btu", BTU, "k");
define("energy", "MMBtu", 1e6 * BTU);
define("energy", "Wh", 3600, "GMk");
define("energy", "erg", 1e-7);
define("power", "W watt", 1, "GMkm");
define("power", "hp", 550 * FOOT * POUND * GRAVITY);
define("viscosity", "P poise", 0.1, "cmu");
define("kinematicViscosity", "St stokes", 1e-4, "c");
define([1, 1, -2, 0, 0], "N", 1, "Mkm");
define([1, 1, -2, 0, 0], "dyn dyne", 1e-5);
define([1, 1, -2, 0, 0], "lbf", POUND * GRAVITY);
define([1, 1, -2, 0, 0], "kgf", GRAVITY);

/** Another letter case serves where it leaves one meaning: `KPA` does, and `mw` does not. */
function lookUp(name: string): Measure | undefined {
  const exact = table.get(name);
  if (exact) return exact;
  const lower = name.toLowerCase();
  // A capital M that the table lacks is still "mega", never "milli"; a capital T is no tonne.
  const fits = [...table].filter(
    ([known]) => known.toLowerCase() === lower && !/^(Mm|Gg|Tt)$/.test(name[0] + known[0]),
  );
  const [first] = fits;
  return first && fits.every(([, measure]) => measure.factor === first[1].factor) ? first[1] : undefined;
}

function tidy(unit: string): string {
  // Most units are as plain as `kmol/h`, and are spared the compiling of the patterns below.
  if (/^[A-Za-z]+\/[A-Za-z]+$/.test(unit)) return unit;
  return unit
    .replace(/[°º˚]\s*|\bdeg(?:rees?)?[\s_]+/gi, "deg")
    .normalize("NFKC")
    .replace(/°/g, "deg")
    .replace(/[µμ]/g, "u")
    .replace(/−/g, "-")
    .replace(/\*\*/g, "^")
    .replace(/\bNm\^3/g, "Nm3")
    .replace(/\b(lb|kg)[- ]mol/gi, "$1mol")
    .replace(/(bar|Pa|psi)\s*(?:\((g|a)(?:auge|bs)?\)|\s(g|a)(?:auge|bs)?)$/i, "$1$2$3")
    .trim();
}

function combine(a: Measure, b: Measure, power: number): Measure {
  const exponents = a.exponents.map((exponent, k) => exponent + power * b.exponents[k]) as unknown as Exponents;
  return { factor: power === -1 ? a.factor / b.factor : a.factor * b.factor ** power, offset: 0, exponents };
}

/** Products, powers and brackets. All that follows a slash divides, as engineers read `kJ/kg K`. */
function compose(text: string): Measure | undefined {
  const tokens: string[] = text.match(/Nm3|[a-z]+H2O|[A-Za-zÅ%]+|\^?-?\d+(?:\.\d+)?|\^\(1\/2\)|[^\s*·⋅.-]/gu) ?? [];
  let at = 0;
  function product(): Measure | undefined {
    let result: Measure | undefined;
    let sign = 1;
    while (at < tokens.length && tokens[at] !== ")") {
      if (tokens[at] === "/") [sign, at] = [-1, at + 1];
      const token = tokens[at++] ?? "";
      const part = token === "(" ? product() : lookUp(token);
      if (!part || (token === "(" && tokens[at++] !== ")")) return undefined;
      const exponent = /^(\^|-?\d)/.test(tokens[at] ?? "") ? tokens[at++] : "1";
      const power = exponent === "^(1/2)" ? 0.5 : Number(exponent.replace("^", "") || NaN);
      // In a product `degC` is a step of temperature; by itself in brackets, or as a gauge, its zero would be lost.
      if (part.offset !== 0 && (part.exponents[3] === 0 || (!tokens.includes("/") && !text.includes("-1"))))
        return undefined;
      result = combine(result ?? table.get("1")!, part, sign * power);
    }
    return result;
  }
  const result = product();
  return at === tokens.length && result && result.factor > 0 && result.factor < Infinity ? result : undefined;
}

const composed = new Map<string, Measure>();

export function readMeasure(unit: string): Measure | undefined {
  let measure = table.get(unit) ?? composed.get(unit);
  if (measure || unit.length > MAX_LENGTH) return measure;
  const text = tidy(unit);
  // A number that stands apart is no exponent: it is the rest of `1 000 kg`, or of a sum.
  const hasLooseNumber = /(^|[^A-Za-zÅ\d)^.(/-]|[\s*]-|^[-./(]+)\d/u.test(text.replace(/^1\//, "/"));
  measure = hasLooseNumber ? undefined : (lookUp(text) ?? compose(text));
  if (measure && composed.size < 1000) composed.set(unit, measure);
  return measure;
}

export function measureNames(): string[] {
  return [...table.keys()];
}
