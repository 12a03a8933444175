// Reads the plain YAML that nearly every file is written in: maps, lists, comments and one-line scalars, JSON included.
// Loading and running the YAML library takes longer than most solves. Anything else, and every mistake, is left to it.
import { put } from "../../src/schema/records.ts";

const NOT_PLAIN = Symbol("not plain");
const MAX_DEPTH = 20;
/** YAML allows a key 1,024 characters. */
const MAX_KEY_LENGTH = 1000;

const UNUSUAL_CHARACTER = /[^\n -~\u00a1-\u2027\u202a-\ufffd]/;
/** A bare scalar starts with no sign that YAML reserves, nor with a curly quote. Here it also holds no colon. */
const START = /(?:[^-.?:,[\]{}#&*!|>'"%@`\s“„‘]|-(?=[\w.])|\.(?=\d))/.source;
const QUOTED = /"[^"\\\n]*"|'[^'\n]*'/.source;
const BLOCK_SCALAR = new RegExp(`${QUOTED}|${START}(?:[^:#\\n]*[^:#\\n ])?`, "y");
const FLOW_SCALAR = new RegExp(`${QUOTED}|${START}(?:[^:#\\n,[\\]{}]*[^:#\\n,[\\]{} ])?`, "y");
const NUMBER = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
/** The other words of YAML's core schema. */
const SPECIAL = /^(?:~|[Nn]ull|NULL|True|TRUE|False|FALSE|[-+]\.(?:inf|Inf|INF))$/;

function valueOf(word: string): unknown {
  if (word[0] === '"' || word[0] === "'") return word.slice(1, -1);
  if (word === "true" || word === "false") return word === "true";
  // As in `scalarValue`, `007` stays text.
  if (NUMBER.test(word)) return word[0] === "0" && word[1] >= "0" && word[1] <= "9" ? word : Number(word);
  if (SPECIAL.test(word)) throw NOT_PLAIN;
  return word;
}

class PlainReader {
  private at = 0;
  private lineStart = 0;

  constructor(private readonly text: string) {}

  document(): unknown {
    this.nextLine();
    const value = this.block(-1, 0);
    if (this.column() >= 0) throw NOT_PLAIN;
    return value;
  }

  /** −1 at the end of the text. */
  private column(): number {
    return this.at < this.text.length ? this.at - this.lineStart : -1;
  }

  private skipSpaces(): string | undefined {
    while (this.text[this.at] === " ") this.at++;
    return this.text[this.at];
  }

  private isAtLineEnd(): boolean {
    const next = this.skipSpaces();
    if (next !== "#") return next === "\n" || next === undefined;
    return this.at === this.lineStart || this.text[this.at - 1] === " ";
  }

  /** Passes comments and blank lines. Returns whether there was any line's end to pass. */
  private nextLine(): boolean {
    const { text, lineStart } = this;
    while (this.at < text.length && this.isAtLineEnd())
      this.at = this.lineStart = text.indexOf("\n", this.at) + 1 || text.length;
    return this.at === text.length || this.lineStart !== lineStart;
  }

  private isAtSign(sign: string): boolean {
    const after = this.text[this.at + 1] ?? " ";
    return this.text[this.at] === sign && (after === " " || after === "\n");
  }

  private word(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) throw NOT_PLAIN;
    return this.text.slice(start, (this.at = pattern.lastIndex));
  }

  /** Reads a key that is new to the map, and its colon. */
  private key(map: object, pattern: RegExp): string {
    const word = this.word(pattern);
    const key = String(valueOf(word)).trim();
    const hasColon = this.isAtSign(":") || (pattern === FLOW_SCALAR && word[0] === '"' && this.text[this.at] === ":");
    if (!hasColon || key === "" || key === "<<" || word.length > MAX_KEY_LENGTH || Object.hasOwn(map, key))
      throw NOT_PLAIN;
    this.at++;
    return key;
  }

  private isAtKey(): boolean {
    BLOCK_SCALAR.lastIndex = this.at;
    return BLOCK_SCALAR.test(this.text) && this.text[BLOCK_SCALAR.lastIndex] === ":";
  }

  /** A value that is laid out by indentation, within one whose entries stand at the column `outer`. */
  private block(outer: number, depth: number): unknown {
    if (depth > MAX_DEPTH) throw NOT_PLAIN;
    if (this.isAtSign("-")) return this.blockList(depth + 1);
    return this.isAtKey() ? this.blockMap(depth + 1) : this.restOfLine(outer, depth);
  }

  private restOfLine(outer: number, depth: number): unknown {
    const value = this.inline(BLOCK_SCALAR, outer, depth);
    if (!this.nextLine()) throw NOT_PLAIN;
    return value;
  }

  private blockList(depth: number): unknown[] {
    const column = this.column();
    const list: unknown[] = [];
    while (this.column() === column && this.isAtSign("-")) {
      this.at++;
      if (this.nextLine()) throw NOT_PLAIN;
      list.push(this.block(column, depth));
    }
    return list;
  }

  private blockMap(depth: number): Record<string, unknown> {
    const column = this.column();
    const map: Record<string, unknown> = {};
    while (this.column() === column) {
      const key = this.key(map, BLOCK_SCALAR);
      if (!this.nextLine()) put(map, key, this.restOfLine(column, depth));
      else if (this.column() > column || (this.column() === column && this.isAtSign("-")))
        put(map, key, this.block(column, depth));
      else put(map, key, null);
    }
    return map;
  }

  /** The next character between brackets, where a new line must be indented past `outer`. */
  private inBrackets(outer: number): string | undefined {
    while (this.skipSpaces() === "\n") this.lineStart = ++this.at;
    if (this.column() <= outer) throw NOT_PLAIN;
    return this.text[this.at];
  }

  private inline(pattern: RegExp, outer: number, depth: number): unknown {
    const opening = this.text[this.at];
    if (opening !== "[" && opening !== "{") return valueOf(this.word(pattern));
    if (depth > MAX_DEPTH) throw NOT_PLAIN;
    const closing = opening === "[" ? "]" : "}";
    const entries: unknown[] | Record<string, unknown> = opening === "[" ? [] : {};
    this.at++;
    while (this.inBrackets(outer) !== closing) {
      if (Array.isArray(entries)) entries.push(this.inline(FLOW_SCALAR, outer, depth + 1));
      else {
        const key = this.key(entries, FLOW_SCALAR);
        this.inBrackets(outer);
        put(entries, key, this.inline(FLOW_SCALAR, outer, depth + 1));
      }
      const next = this.inBrackets(outer);
      if (next === ",") this.at++;
      else if (next !== closing) throw NOT_PLAIN;
    }
    this.at++;
    return entries;
  }
}

/** What `readValues` would give, or undefined where the text is not plain. */
export function readPlain(text: string): unknown {
  if (UNUSUAL_CHARACTER.test(text)) return undefined;
  try {
    return new PlainReader(text).document();
  } catch (error) {
    if (error === NOT_PLAIN) return undefined;
    throw error;
  }
}
