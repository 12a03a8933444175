#!/usr/bin/env node
// Starts a bundle with the bytecode that the build saved: compiling it would take longer than most solves.
// Under another version of Node, or on another platform, the bundle is compiled as usual.
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const command = process.argv[2] ?? "";
const isRun = command === "run";
const bundle = `${import.meta.dirname}/${isRun ? "main-run" : "main"}`;
const filename = `${bundle}.cjs`;
const cache = `${bundle}-${process.version}-${process.platform}-${process.arch}.cache`;

let buffer = Buffer.allocUnsafeSlow(2 ** 21);

/** Valid until the next call. Fresh memory costs more than the reading does, so one buffer serves every file. */
function read(file: string): Buffer {
  const descriptor = openSync(file, "r");
  const { size } = fstatSync(descriptor);
  if (size > buffer.length) buffer = Buffer.allocUnsafeSlow(size);
  const count = readSync(descriptor, buffer, 0, size, 0);
  closeSync(descriptor);
  return count === size ? buffer.subarray(0, size) : readFileSync(file);
}

/** What few runs need is loaded when something of it is first used. Commander imports `child_process`. */
function requireOnUse(name: string): unknown {
  if (name === "node:process") return process;
  if (!name.startsWith("./") && name !== "node:child_process") return require(name);
  const load = (key: string): unknown =>
    name === "./data" ? read(`${import.meta.dirname}/data/${key}.txt`).toString() : require(name)[key];
  return new Proxy<Record<string, unknown>>({}, { get: (loaded, key: string) => (loaded[key] ??= load(key)) });
}

/** Stands in for `performance`, whose first use loads a dozen of Node's modules. */
const clock = { now: (): number => 1000 * process.uptime() };

/**
 * Node 20 starts to optimize so early that a short run ends by waiting for code that it never uses. And it takes the
 * program's own loading as a reason to enlarge the young heap, all of which a solve's garbage then has to touch.
 */
const FLAGS = `--interrupt-budget=500000${isRun ? " --semi-space-growth-factor=1" : ""}`;
/** A sweep and its threads run long, and are better off without. */
const isTuned = process.versions.v8.startsWith("11.3.") && !command.startsWith("sweep");

const source = read(filename).toString("latin1");
const script = new Script(source, { filename, cachedData: existsSync(cache) ? read(cache) : undefined });
// Bytecode is tied to the flags, so they are set after it is read, and not when it is written.
if (process.env.TEARLESS_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
else if (isTuned) require("node:v8").setFlagsFromString(FLAGS);
script.runInThisContext()(requireOnUse, import.meta.dirname, clock);
