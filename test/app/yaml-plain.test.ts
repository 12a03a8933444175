import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { readPlain } from "../../app/input/yaml-plain.ts";
import { readSyntaxTree } from "../../app/input/yaml-syntax.ts";
import { readValues } from "../../app/input/yaml-values.ts";
import { seededRandom } from "../../src/numerics/random.ts";

const examples = readdirSync("flowsheets")
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => readFileSync(`flowsheets/${name}`, "utf8"));

/** Returns whether the text was plain. */
function expectAsTheLibrary(text) {
  const plain = readPlain(text);
  if (plain === undefined) return false;
  const mistakes = [];
  const root = readSyntaxTree(text, mistakes);
  const data = root && readValues(root, mistakes);
  expect({ mistakes, data }, JSON.stringify(text)).toEqual({ mistakes: [], data: plain });
  expect(JSON.stringify(plain)).toBe(JSON.stringify(data));
  return true;
}

const PIECES = [
  ..."\n\n\n   ::,,--##[]{}\"'\\&*!|>?%@`~.0\t“”",
  ...["\n ", "\n  ", "\n    ", ": ", ": ", "- ", "- ", " #", ", ", ":\n", ":\n  ", "\n#\n", "---", "...", "<<"],
  ...["a", "a", "b", "c", "a: ", "b: ", "a b", '"a"', "'b'", "''", "__proto__", "é", "\u205f", "null", "true", "True"],
  ...["1", "-0", "1.", ".5", "1e3", "+1", "007", "0x1F", "0o7", "0.10", "00.5", "-.inf", ".nan", "1_000"],
];

test("the examples are plain, and read as the library reads them", () => {
  const plain = examples.filter(expectAsTheLibrary);
  expect(plain.length).toBeGreaterThan(0.9 * examples.length);
});

test("a damaged example is read as the library reads it, or left to it", () => {
  const random = seededRandom(1);
  const below = (limit) => Math.floor(random() * limit);
  let plain = 0;
  for (let trial = 0; trial < 1500; trial++) {
    let text = examples[below(examples.length)];
    for (let edits = 1 + below(2); edits > 0; edits--) {
      const at = below(text.length);
      text = text.slice(0, at) + (below(4) > 0 ? PIECES[below(PIECES.length)] : "") + text.slice(at + below(3));
    }
    if (expectAsTheLibrary(text)) plain++;
  }
  expect(plain).toBeGreaterThan(400);
});

test("so is any string of YAML's signs", () => {
  const random = seededRandom(2);
  const piece = () => PIECES[Math.floor(random() * PIECES.length)];
  const frames = [(t) => t, (t) => `k: ${t}`, (t) => `k:\n  - ${t}\nz: 1`, (t) => `k: [${t}]`, (t) => `- {k: ${t}}\n`];
  let plain = 0;
  for (let trial = 0; trial < 40_000; trial++) {
    if (expectAsTheLibrary(frames[trial % 5](Array.from({ length: 1 + (trial % 7) }, piece).join("")))) plain++;
  }
  expect(plain).toBeGreaterThan(4000);
});

test("so is any data, in any layout", () => {
  const layout = fc.record({
    indent: fc.integer({ min: 1, max: 4 }),
    indentSeq: fc.boolean(),
    collectionStyle: fc.constantFrom("block", "flow"),
    lineWidth: fc.constantFrom(20, 80),
  });
  const data = fc.jsonValue({ maxDepth: 4, stringUnit: fc.constantFrom(..."abc1 -.") });
  const property = fc.property(data, layout, (value, options) => {
    expectAsTheLibrary(stringify(value, options));
    expectAsTheLibrary(JSON.stringify(value, undefined, options.indent - 1));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("a long line takes no quadratic time, and deep nesting no stack", () => {
  expect(readPlain(`a: b${" ".repeat(2e6)}#`)).toEqual({ a: "b" });
  expect(readPlain(`${"1".repeat(2e6)}x`)).toHaveLength(2e6 + 1);
  expect(readPlain("[".repeat(1e6))).toBeUndefined();
  expect(readPlain("- ".repeat(1e6))).toBeUndefined();
});
