import * as z from "zod/mini";
import { exponential } from "../../numerics/interval.ts";
import { vector } from "../../numerics/vector.ts";
import { lazy } from "../../schema/lazy.ts";

// A surrogate of the tie lines (Kunde et al. 2019, eq. 30), in the form of its file. Files of version 1 must be read,
// and give the same numbers, for ever: docs/extraction.md defines them.

export const SURROGATE_FORMAT = "tearless-surrogate";
export const MAX_SOLUTES = 6;

export interface Output {
  quadratic: number[];
  neurons: number[];
}

export interface Surrogate {
  format: typeof SURROGATE_FORMAT;
  version: 1;
  T: number;
  P: number;
  components: string[];
  /** The components that have a coordinate, in the order of the coordinates. */
  solutes: string[];
  /** The domain is the part of the unit box in which each weights · t ≤ max. */
  limits: { weights: number[]; max: number }[];
  /** Each neuron's bias, then its weights. */
  neurons: number[][];
  /** The mole fractions of the two liquids; a solute's are divided by its coordinate. */
  x: Output[];
  y: Output[];
  extras: (Output & { name: string })[];
  meanError: number;
  maxError: number;
}

const name = lazy(() => z.string().check(z.minLength(1), z.maxLength(200)));
const numbers = lazy(() => z.array(z.number().check(z.gte(-1e12), z.lte(1e12))).check(z.maxLength(200)));
const output = lazy(() => z.strictObject({ quadratic: numbers(), neurons: numbers() }));

const fields: () => z.ZodMiniType<Surrogate> = lazy(() =>
  z.strictObject({
    format: z.literal(SURROGATE_FORMAT),
    version: z.literal(1),
    T: z.number().check(z.positive()),
    P: z.number().check(z.positive()),
    components: z.array(name()).check(z.maxLength(MAX_SOLUTES + 2)),
    solutes: z.array(name()).check(z.minLength(1), z.maxLength(MAX_SOLUTES)),
    limits: z.array(z.strictObject({ weights: numbers(), max: z.number() })).check(z.maxLength(200)),
    neurons: z.array(numbers()).check(z.maxLength(200)),
    x: z.array(output()),
    y: z.array(output()),
    extras: z.array(z.extend(output(), { name: name() })).check(z.maxLength(20)),
    meanError: z.number(),
    maxError: z.number(),
  }),
);

/** The terms of a quadratic, as pairs of coordinates, of which −1 stands for 1. */
export function termsOf(dimensions: number): [number, number][] {
  const terms: [number, number][] = [];
  for (let j = -1; j < dimensions; j++) for (let k = j; k < dimensions; k++) terms.push([j, k]);
  return terms;
}

export const outputsOf = ({ x, y, extras }: Surrogate): Output[] => [...x, ...y, ...extras];

/** A surrogate from a file's JSON, or what is wrong with it, as a sentence. */
export function readSurrogate(input: unknown): Surrogate | string {
  const { format, version } = Object(input) as Partial<Surrogate>;
  if (format !== SURROGATE_FORMAT) return "This is not a surrogate.";
  if (typeof version === "number" && version > 1)
    return `The surrogate has version ${version}, which needs a newer Tearless.`;
  const { data, error } = fields().safeParse(input);
  if (!data) return `The surrogate is damaged at \`${error.issues[0].path.join(".") || "its top level"}\`.`;
  const { components, solutes, limits, neurons, x, y } = data;
  const terms = termsOf(solutes.length).length;
  const fits =
    new Set([...components, ...solutes]).size === components.length &&
    new Set(components).size === components.length &&
    new Set(solutes).size === solutes.length &&
    [solutes.length + 2, x.length, y.length].every((length) => length === components.length) &&
    limits.every(({ weights }) => weights.length === solutes.length) &&
    neurons.every(({ length }) => length === solutes.length + 1) &&
    outputsOf(data).every((each) => each.quadratic.length === terms && each.neurons.length === neurons.length);
  return fits ? data : "The surrogate is damaged: its lists do not fit one another.";
}

export function countParameters(surrogate: Surrogate): number {
  const all = [surrogate.neurons, outputsOf(surrogate).map(({ quadratic, neurons }) => [...quadratic, ...neurons])];
  return all.flat(2).filter((value) => value !== 0).length;
}

/** Evaluates a surrogate's outputs: those of `x`, of `y`, then the extras. */
export class Network {
  readonly size: number;
  readonly dimensions: number;
  /** For each component, its coordinate, or −1. */
  readonly coordinateOf: readonly number[];
  readonly values: Float64Array;
  /** A row for each output. */
  readonly gradients: Float64Array;
  private readonly outputs: readonly Output[];
  private readonly terms: readonly [number, number][];

  constructor(readonly surrogate: Surrogate) {
    const { components, solutes } = surrogate;
    this.size = components.length;
    this.dimensions = solutes.length;
    this.coordinateOf = components.map((component) => solutes.indexOf(component));
    this.outputs = outputsOf(surrogate);
    this.terms = termsOf(solutes.length);
    this.values = vector(this.outputs.length);
    this.gradients = vector(this.outputs.length * solutes.length);
  }

  evaluate(t: ArrayLike<number>): void {
    const { outputs, terms, values, gradients, dimensions } = this;
    values.fill(0);
    gradients.fill(0);
    terms.forEach(([j, k], term) => {
      const [first, second] = [j < 0 ? 1 : t[j], k < 0 ? 1 : t[k]];
      for (let o = 0; o < outputs.length; o++) {
        const coefficient = outputs[o].quadratic[term];
        values[o] += coefficient * first * second;
        if (j >= 0) gradients[o * dimensions + j] += coefficient * second;
        if (k >= 0) gradients[o * dimensions + k] += coefficient * first;
      }
    });
    this.surrogate.neurons.forEach((neuron, h) => {
      const level = activation(neuron, t);
      for (let o = 0; o < outputs.length; o++) {
        const weight = outputs[o].neurons[h];
        values[o] += weight * level;
        for (let j = 0; j < dimensions; j++)
          gradients[o * dimensions + j] += weight * (1 - level * level) * neuron[j + 1];
      }
    });
    // The error of a fit can exceed a very small solubility.
    for (let o = 0; o < 2 * this.size; o++) {
      if (values[o] >= 0) continue;
      values[o] = 0;
      gradients.fill(0, o * dimensions, (o + 1) * dimensions);
    }
  }

  /** The two compositions, each scaled to add up to 1, and then the extras. */
  predict(t: ArrayLike<number>): number[] {
    const { size, coordinateOf, values } = this;
    this.evaluate(t);
    const liquids = [0, size].flatMap((offset) => {
      const fractions = coordinateOf.map((j, i) => values[offset + i] * (j < 0 ? 1 : t[j]));
      const total = fractions.reduce((a, b) => a + b);
      return fractions.map((fraction) => fraction / total);
    });
    return [...liquids, ...values.subarray(2 * size)];
  }
}

export function activation(neuron: readonly number[], t: ArrayLike<number>): number {
  let sum = neuron[0];
  for (let j = 1; j < neuron.length; j++) sum += neuron[j] * t[j - 1];
  // The error of `Math.tanh` is left to the engine, and a proof must know it.
  return 1 - 2 / (1 + exponential(2 * sum));
}
