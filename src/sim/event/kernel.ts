import {
  combinationalInputs,
  type Memory,
  type Net,
  type Register,
  type WordCell,
} from "../../netlist/cells.js";
import { components, driversOf } from "../../netlist/graph.js";
import { idleValue, portsOf, type FlatModule } from "../../netlist/netlist.js";
import { present } from "../../support/invariant.js";
import { maxOf, times } from "../../support/lists.js";
import {
  ClearProcess,
  initialWords,
  LogicProcess,
  ReadProcess,
  RegisterProcess,
  WriteProcess,
  type ClockedProcess,
  type Process,
} from "./processes.js";
import { Values, type Value } from "./values.js";

/** Tasks that wait for the same delta cycle, or for an edge of the same clock. */
interface Queue {
  head: Task | undefined;
  /** Its place among the delta cycles, or -1 for a clock's. */
  readonly level: number;
}

/** A cell, or the clocked half of one. It runs only after one of its inputs has changed. */
interface Task {
  readonly queue: Queue;
  readonly process: Process;
  /** The net that it drives, or -1 for a write port. */
  readonly output: number;
  /** Whom a change wakes. */
  readonly readers: Task[];
  next: Task | undefined;
  waiting: boolean;
}

/** The clock that is one bit of a port. */
interface Domain extends Queue {
  readonly port: Net;
  readonly bit: bigint;
}

export function netCount({ cells, ports }: FlatModule): number {
  return (
    1 +
    Math.max(
      maxOf(cells, (cell) => cell.output.id),
      maxOf(ports, (port) => port.net.id),
    )
  );
}

/**
 * The event queue of one instant. Logic runs in delta cycles ordered by depth, so each cell runs
 * at most once, after all its inputs, and nothing glitches.
 */
export class Kernel {
  readonly values: Values;
  readonly memories = new Map<Memory, Values>();
  /** Hears of each net that changes. */
  observer: ((net: number) => void) | undefined;
  /** How many tasks have run. */
  evaluations = 0;

  /** What each register has sampled, by net. */
  private readonly sampled: Values;
  private readonly readers: Task[][];
  private readonly deltas: Queue[] = [];
  /** A bit for each delta cycle that has work. */
  private readonly busy: Int32Array;
  private firstBusy = 0;
  private readonly domains: Domain[] = [];
  /** The clocked tasks that have sampled a change, and are yet to commit it. */
  private readonly loading: Task[] = [];
  private loadingCount = 0;

  constructor(readonly flat: FlatModule) {
    const count = netCount(flat);
    this.values = new Values(count);
    this.sampled = new Values(count);
    this.readers = times(count, () => []);
    this.busy = new Int32Array((flat.cells.length >> 5) + 1);
    for (const port of portsOf(flat, "input")) this.values.write(port.net.id, idleValue(port));

    const drivers = driversOf(flat.cells);
    const depths = new Int32Array(count);
    for (const { cells } of components(flat.cells, combinationalInputs)) {
      for (const cell of cells) {
        const depth = maxOf(combinationalInputs(cell), (net) => depths[net.id] ?? 0);
        depths[cell.output.id] = depth + 1;
        while (this.deltas.length <= depth) {
          this.deltas.push({ head: undefined, level: this.deltas.length });
        }
        this.install(cell, present(this.deltas[depth]), drivers);
      }
    }
    this.settle();
  }

  read(net: Net): Value {
    return this.values.read(net.id);
  }

  /** Changes an input that is not a clock. Its effects wait for `settle`. */
  drive(net: Net, value: bigint | number): void {
    const changed =
      typeof value === "number"
        ? this.values.writeNumber(net.id, value)
        : this.values.write(net.id, value);
    if (changed) this.announce(net.id, present(this.readers[net.id]));
  }

  /** Changes clock ports at one instant. Every register on a rising bit reads the old values. */
  driveClocks(levels: Iterable<readonly [Net, bigint]>): void {
    this.settle();
    for (const [net, level] of levels) {
      const rising = level & ~(this.read(net) ?? 0n);
      for (const domain of this.domains) {
        if (domain.port === net && rising & domain.bit) this.sample(domain);
      }
    }
    for (const [net, level] of levels) this.drive(net, level);
    this.commit();
  }

  /** An edge of every clock, for when nothing looks at the clocks' levels. */
  pulse(): void {
    this.settle();
    for (const domain of this.domains) this.sample(domain);
    this.commit();
  }

  /** Whether any logic takes `net` as data. */
  isRead(net: Net): boolean {
    return present(this.readers[net.id]).length > 0;
  }

  settle(): void {
    const { busy } = this;
    for (let word = this.firstBusy; word <= this.deltas.length >> 5; word++) {
      for (let bits = busy[word] ?? 0; bits !== 0; bits = busy[word] ?? 0) {
        busy[word] = bits & (bits - 1);
        const queue = present(this.deltas[word * 32 + 31 - Math.clz32(bits & -bits)]);
        for (let task = this.take(queue); task; task = this.take(queue)) {
          if (task.process.run()) this.announce(task.output, task.readers);
        }
      }
    }
    this.firstBusy = busy.length;
  }

  private sample(domain: Domain): void {
    for (let task = this.take(domain); task; task = this.take(domain)) {
      if ((task.process as ClockedProcess).sample()) this.loading[this.loadingCount++] = task;
    }
  }

  private commit(): void {
    while (this.loadingCount > 0) {
      const task = this.loading[--this.loadingCount];
      if (task?.process.run()) this.announce(task.output, task.readers);
    }
    this.settle();
  }

  private take(queue: Queue): Task | undefined {
    const task = queue.head;
    if (!task) return undefined;
    queue.head = task.next;
    task.waiting = false;
    this.evaluations++;
    return task;
  }

  private announce(net: number, readers: readonly Task[]): void {
    if (net >= 0) this.observer?.(net);
    // The engine's hottest loop, in which for-of is measurably slower.
    for (let index = 0; index < readers.length; index++) {
      const reader = readers[index];
      if (reader?.waiting === false) this.wake(reader);
    }
  }

  private wake(task: Task): void {
    const { queue } = task;
    if (!queue.head && queue.level >= 0) {
      const word = queue.level >> 5;
      this.busy[word] = (this.busy[word] ?? 0) | (1 << (queue.level & 31));
      this.firstBusy = Math.min(this.firstBusy, word);
    }
    task.waiting = true;
    task.next = queue.head;
    queue.head = task;
  }

  private install(cell: WordCell, delta: Queue, drivers: ReadonlyMap<Net, WordCell>): void {
    const { values } = this;
    const logic = (process: Process): Task =>
      this.addTask(delta, combinationalInputs(cell), cell.output, process);
    if (cell.kind === "constant") {
      values.write(cell.output.id, cell.value);
    } else if (cell.kind === "register") {
      values.write(cell.output.id, cell.initial);
      if (cell.clear?.kind === "async") logic(new ClearProcess(cell, values));
      const process = new RegisterProcess(cell, values, this.sampled);
      const domain = this.domain(cell.clock, drivers);
      this.addTask(domain, sampledBy(cell), cell.output, process);
    } else if (cell.kind === "memory") {
      const words = initialWords(cell);
      this.memories.set(cell, words);
      const read = logic(new ReadProcess(cell, words, values));
      if (!cell.write) return;
      const { clock, enable, address, data } = cell.write;
      const process = new WriteProcess(cell.write, words, values);
      const domain = this.domain(clock, drivers);
      this.addTask(domain, [enable, address, data], undefined, process).readers.push(read);
    } else {
      logic(new LogicProcess(cell, values));
    }
  }

  private addTask(
    queue: Queue,
    inputs: readonly Net[],
    net: Net | undefined,
    process: Process,
  ): Task {
    const output = net?.id ?? -1;
    const readers = this.readers[output] ?? [];
    const task = { queue, process, output, readers, next: undefined, waiting: false };
    for (const input of inputs) present(this.readers[input.id]).push(task);
    this.wake(task);
    return task;
  }

  private domain(clock: Net, drivers: ReadonlyMap<Net, WordCell>): Domain {
    const driver = drivers.get(clock);
    const [port, offset] = driver?.kind === "slice" ? [driver.input, driver.offset] : [clock, 0];
    const bit = 1n << BigInt(offset);
    const known = this.domains.find((domain) => domain.port === port && domain.bit === bit);
    if (known) return known;
    const domain = { head: undefined, level: -1, port, bit };
    this.domains.push(domain);
    return domain;
  }
}

/** While none of these changes, another edge leaves the register as it is. */
function sampledBy({ input, enable, clear }: Register): Net[] {
  return [input, enable, clear?.net].filter((net) => net !== undefined);
}
