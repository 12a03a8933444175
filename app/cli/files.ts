import {
  type Stats,
  accessSync,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { nearest, quote } from "../../src/schema/nearest.ts";
import { decode } from "../input/decode.ts";
import { InputError } from "../input/input-error.ts";
import { LIMITS } from "../input/limits.ts";
import { printMessage } from "./terminal.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "There is no such folder.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied.",
  EROFS: "The disk is read-only.",
  ENOSPC: "The disk is full.",
  EBUSY: "Another program has the file open.",
};

export function fileError(file: string, message: string, fix?: string): InputError {
  return new InputError([{ file, path: "", message, fix }]);
}

function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

function similarFile(file: string): string | undefined {
  try {
    const meant = nearest(basename(file), readdirSync(dirname(file)));
    return meant && meant !== basename(file) ? `Did you mean ${quote(join(dirname(file), meant))}?` : undefined;
  } catch {
    return undefined;
  }
}

/** Stops past the limit, since a pipe or a device does not tell its size. */
function readBytes(file: string): Buffer {
  const descriptor = file === "-" ? 0 : openSync(file, "r");
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size <= LIMITS.fileBytes;) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      size += count;
    }
    return Buffer.concat(chunks);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** The text of a file in any usual encoding; `-` is standard input. */
export function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readBytes(file);
  } catch (error) {
    throw fileError(file, causeOf(error), similarFile(file));
  }
  if (bytes.length > LIMITS.fileBytes) throw fileError(file, `A file is limited to ${LIMITS.fileBytes / 2 ** 20} MB.`);
  const { text, doubtful } = decode(bytes);
  if (doubtful)
    printMessage(
      `Warning: ${file} is not in UTF-8, and was read as Windows-1252. If that is wrong, save it as UTF-8.\n`,
    );
  return text;
}

/** Refuses, before any time is spent, an output that cannot be written or that is one of the inputs by any name. */
export function checkWritable(file: string, inputs: readonly string[]): void {
  let target: Stats | undefined;
  try {
    target = statSync(file, { throwIfNoEntry: false });
    accessSync(target ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw fileError(file, causeOf(error));
  }
  if (!target) return;
  if (!target.isFile()) throw fileError(file, "This is not an ordinary file.");
  for (const input of inputs) {
    const source = input === "-" ? fstatSync(0) : statSync(input);
    if (source.ino === target.ino && source.dev === target.dev)
      throw fileError(file, "The output would replace an input.", "Choose another name.");
  }
}

/** Writes a file whole or not at all. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const exists = existsSync(file);
  const target = exists ? realpathSync(file) : file;
  const draft = join(dirname(target), `.tearless-${process.pid}-${Date.now()}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", mode: exists ? statSync(target).mode : undefined });
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError(file, causeOf(error));
  }
}

/** A file that ships with the package. */
export function packageFile(...parts: string[]): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, ...parts);
}
