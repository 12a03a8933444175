// Builds dist/: the command, the library with its types, the workbench, and the licences of the packages bundled in them.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { inputJsonSchema } from "../app/input/json-schema.ts";
import * as texts from "../src/databank/data/index.ts";
import { buildSite } from "./build-site.ts";
import { licences } from "./licences.ts";

/** Packages that few runs need, with what we use of each. The command loads each from its own file, on first use. */
const DEFERRED: Record<string, string> = {
  "mathjs/number": "{ create, parseDependencies }",
  yaml: "{ Composer, Lexer, LineCounter, Parser, isAlias, isMap, isNode, isScalar, isSeq, parseDocument, stringify }",
  "ml-matrix": "{ EigenvalueDecomposition }",
  "fast-xml-parser": "{ XMLParser, XMLValidator }",
};

/** The command's bundles. Each is saved with the bytecode of the functions that this run calls. */
const TYPICAL_RUNS: Record<string, string[]> = {
  "main-run": ["run", "flowsheets/methanol-loop.yaml"],
  main: ["compare", "flowsheets/methanol-loop.yaml"],
};

const deferredFile = (name: string): string => `./deferred/${name.replaceAll("/", "-")}.cjs`;

const deferPackages: Plugin = {
  name: "defer-packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      Object.hasOwn(DEFERRED, path) ? { path: deferredFile(path), external: true } : undefined,
    );
    bundler.onResolve({ filter: /\/data\/index\.ts$/ }, () => ({ path: "./data", external: true }));
    bundler.onResolve({ filter: /\/document\/write\.ts$/ }, () => ({ path: deferredFile("reports"), external: true }));
  },
};

/** The reports are a bundle of their own, and the layout library, which only a flow diagram needs, is another. */
const LAYOUT = "elkjs/lib/elk.bundled.js";

const deferLayout: Plugin = {
  name: "defer-layout",
  setup(bundler) {
    bundler.onResolve({ filter: /^elkjs\// }, () => ({ path: "./layout.cjs", external: true }));
  },
};

const common = {
  bundle: true,
  target: "es2023",
  metafile: true,
  legalComments: "none",
  logLevel: "warning",
  // The ES-module builds of the dependencies, from which unused code can be dropped.
  platform: "neutral",
  mainFields: ["module", "main"],
} satisfies BuildOptions;

const forNode = {
  ...common,
  format: "cjs",
  external: ["node:*"],
  define: { "import.meta.dirname": "__dirname" },
  supported: { "dynamic-import": false },
} satisfies BuildOptions;

function runNode(args: string[]): boolean {
  return spawnSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] }).status === 0;
}

async function buildBench(): Promise<void> {
  await build({
    ...forNode,
    entryPoints: ["bench/index.ts"],
    outfile: "dist/bench.mjs",
    external: [...forNode.external, "playwright-core"],
    format: "esm",
    define: {},
    supported: {},
    banner: {
      js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
}

/** A function, to which the launcher gives its own `require` and `performance`. */
async function buildCommand(name: string): Promise<{ metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    ...forNode,
    entryPoints: [`app/cli/${name}.ts`],
    write: false,
    minify: true,
    plugins: [deferPackages],
  });
  // The launcher reads the bundle as bytes, which is quickest. Only regular expressions still hold other characters.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escape);
  fs.writeFileSync(`dist/${name}.cjs`, `(function (require, __dirname, performance) {${code}})`);
  return { metafile };
}

async function buildPackage(): Promise<void> {
  fs.rmSync("dist", { recursive: true, force: true });
  fs.mkdirSync("dist/data", { recursive: true });
  const results = await Promise.all([
    build({ ...forNode, entryPoints: ["app/cli/launch.ts"], outfile: "dist/tearless.cjs" }),
    ...Object.keys(TYPICAL_RUNS).map(buildCommand),
    ...Object.entries(DEFERRED).map(([name, used]) =>
      build({
        ...forNode,
        stdin: { contents: `export ${used} from "${name}";`, resolveDir: "." },
        outfile: `dist/${deferredFile(name)}`,
        minify: true,
      }),
    ),
    build({
      ...forNode,
      entryPoints: ["app/report/document/write.ts"],
      outfile: `dist/${deferredFile("reports")}`,
      minify: true,
      plugins: [deferLayout],
    }),
    build({ ...forNode, entryPoints: [LAYOUT], outfile: `dist/${deferredFile("layout")}`, minify: true }),
    build({ ...common, entryPoints: ["app/index.ts"], outfile: "dist/index.js", format: "esm" }),
  ]);
  for (const [name, text] of Object.entries(texts)) fs.writeFileSync(`dist/data/${name}.txt`, text);
  await buildSite();
  fs.writeFileSync("dist/schema.json", `${JSON.stringify(inputJsonSchema())}\n`);
  fs.writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences(results.map(({ metafile }) => metafile)));
  if (!runNode(["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"]))
    throw new Error("The types did not build.");
  process.env.TEARLESS_WRITE_CODE_CACHE = "1";
  for (const words of Object.values(TYPICAL_RUNS)) runNode(["dist/tearless.cjs", ...words]);
}

await (process.argv.includes("--bench") ? buildBench() : buildPackage());
