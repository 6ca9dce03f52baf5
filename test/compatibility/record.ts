/**
 * Prints released.json. Copy test/ into a checkout of the release, and run it there:
 * `npx tsx test/compatibility/record.ts`.
 */
import * as tapline from "tapline";
import { DESIGNS } from "./designs.js";
import { observe } from "./observe.js";

const designs = Object.entries(DESIGNS).map(([name, design]) => [name, observe(design)]);
const record = { version: 1, exports: Object.keys(tapline), designs: Object.fromEntries(designs) };
console.log(JSON.stringify(record, undefined, 2));
