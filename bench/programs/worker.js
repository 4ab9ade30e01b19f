// Runs some programs once each on one library, from a cold start, and prints { program: { time, bytes, checksum } }.
import { randomSource } from '../keys.js';
import { bytesInUse } from '../memory.js';
import { libraries } from './libraries.js';
import { PROGRAMS } from './programs.js';

const { contender, names, steps } = JSON.parse(process.argv[2]);
const library = await libraries[contender]();

// What a program ends with is held here, and not in a variable, so that it surely goes when it is dropped.
const held = [];

function timed({ run }, input) {
  const start = performance.now();
  const result = run(library, input);
  const time = (performance.now() - start) * 1e6;
  held.push(result?.[1]);
  return result && { time, checksum: result[0] };
}

const results = {};
for (const name of names) {
  held.push(PROGRAMS[name].input(steps, randomSource(1)));
  bytesInUse();
  const result = timed(PROGRAMS[name], held[0]);
  const bytes = bytesInUse();
  held.pop();
  if (result) results[name] = { ...result, bytes: bytes - bytesInUse() };
  held.pop();
}
console.log(JSON.stringify(results));
