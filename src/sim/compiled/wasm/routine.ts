import {
  doWhile,
  i32,
  TYPES,
  unsigned,
  variable,
  type Code,
  type ValueType,
  type Variable,
} from "./instructions.js";

export interface WasmMemory {
  readonly buffer: ArrayBuffer;
}

/** TypeScript declares this global only together with the DOM. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => WasmMemory;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { f: Callable } };
};

export type Callable = (...args: number[]) => number;

const PAGE_BYTES = 65_536;
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const FUNCTION_NAMES = 1;
const SECTIONS = { custom: 0, type: 1, import: 2, function: 3, export: 7, code: 10 };

function flatten(code: Code, bytes: number[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else for (const part of code) flatten(part, bytes);
  return bytes;
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

const list = (items: readonly Code[]): Code => [unsigned(items.length), items];
const name = (text: string): Code => sized([...Buffer.from(text)]);

export function newMemory(bytes: number): WasmMemory {
  return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
}

/** A module of one function, which works on a memory that it shares with the others. */
export class Routine {
  private readonly types: ValueType[] = [];
  private parameterCount = 0;
  private body: Code[] = [];

  /** `label` is what a profiler shows. */
  constructor(
    private readonly label: string,
    private readonly result?: ValueType,
  ) {}

  /** Parameters come before any local. */
  parameter(type: ValueType): Code {
    this.parameterCount++;
    return this.local(type).get;
  }

  local(type: ValueType): Variable {
    return variable(this.types.push(type) - 1);
  }

  emit(...code: Code[]): void {
    this.body.push(code);
  }

  /** Computes `value` here, once, and gives the code that reads it. */
  bind(type: ValueType, value: Code): Code {
    const local = this.local(type);
    this.emit(local.set(value));
    return local.get;
  }

  /** What `write` emits, to be placed elsewhere. */
  block(write: () => void): Code {
    const outer = this.body;
    const inner = (this.body = []);
    write();
    this.body = outer;
    return inner;
  }

  /** Repeats what `write` emits for the offsets 0, `step`, ... below `end`, and at least once. */
  loop(end: Code, step: number, write: (offset: Code) => void): void {
    const offset = this.local("i32");
    const body = this.block(() => {
      write(offset.get);
    });
    const advance = offset.set(i32.add(offset.get, i32.const(step)));
    this.emit(offset.set(i32.const(0)), doWhile([body, advance], i32.less(offset.get, end)));
  }

  /** The binary format: WebAssembly Core Specification 2.0, section 5.5. */
  encode(): Uint8Array {
    const types = this.types.map((type) => TYPES[type]);
    const results = this.result ? [TYPES[this.result]] : [];
    const locals = types.slice(this.parameterCount).map((type) => [1, type]);
    const section = (id: number, entry: Code): Code => [id, sized(list([entry]))];
    return Uint8Array.from(
      flatten([
        HEADER,
        section(SECTIONS.type, [0x60, list(types.slice(0, this.parameterCount)), list(results)]),
        section(SECTIONS.import, [name("e"), name("m"), 0x02, 0x00, 0]),
        section(SECTIONS.function, 0),
        section(SECTIONS.export, [name("f"), 0x00, 0]),
        section(SECTIONS.code, sized([list(locals), this.body, 0x0b])),
        [SECTIONS.custom, sized([name("name"), section(FUNCTION_NAMES, [0, name(this.label)])])],
      ]),
    );
  }
}

/** The latest modules, oldest first. A second simulation then starts with optimised code. */
const modules = new Map<string, object>();
const MOST_MODULES = 64;

function moduleOf(key: string, bytes: Uint8Array): object {
  const module = modules.get(key) ?? new WebAssembly.Module(bytes);
  modules.delete(key);
  modules.set(key, module);
  const [oldest = key] = modules.keys();
  if (modules.size > MOST_MODULES) modules.delete(oldest);
  return module;
}

/** Compiles routines for one memory. Equal routines are compiled, and optimised, only once. */
export class Linker {
  private readonly linked = new Map<string, Callable>();

  constructor(private readonly memory: WasmMemory) {}

  link(routine: Routine): Callable {
    const bytes = routine.encode();
    const key = Buffer.from(bytes).toString("latin1");
    const callable =
      this.linked.get(key) ??
      new WebAssembly.Instance(moduleOf(key, bytes), { e: { m: this.memory } }).exports.f;
    this.linked.set(key, callable);
    return callable;
  }
}
