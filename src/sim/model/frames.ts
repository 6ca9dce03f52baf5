import type { FramesStep } from "../../netlist/stage-model.js";
import { Scratch, type Block, type ModelNode } from "./node.js";

/** Gathers samples into frames for a stage's own function. */
export class FramesNode implements ModelNode {
  private readonly transform: (words: Float64Array) => Float64Array;
  private readonly frame: Float64Array;
  private readonly offered = new Scratch();
  private readonly given = new Scratch();
  private filled: number;

  constructor(
    { size, zeros, start }: FramesStep,
    inputParts: number,
    private readonly outputParts: number,
  ) {
    this.transform = start();
    this.frame = new Float64Array(size * inputParts);
    this.filled = zeros * inputParts;
  }

  *push(block: Block): Generator<Block> {
    const { frame } = this;
    for (let words = this.offered.interleave(block); words.length > 0;) {
      const taken = words.subarray(0, frame.length - this.filled);
      frame.set(taken, this.filled);
      words = words.subarray(taken.length);
      this.filled = (this.filled + taken.length) % frame.length;
      if (this.filled === 0) yield this.given.separate(this.transform(frame), this.outputParts);
    }
  }
}
