// Feeds mutated inputs of every format to the readers and the translation.
// Usage: node scripts/run.js scripts/fuzz-readers.js [INPUTS] [SEED]
import fc from 'fast-check';
import { mutatedInputs, survives } from '../test/support/mutated-inputs.js';

const [numRuns = 200_000, seed = 1] = process.argv.slice(2).map(Number);
const counts = {};
let slowest = 0;
const property = fc.property(mutatedInputs(), (bytes) => {
  const start = performance.now();
  const outcome = survives(bytes);
  counts[outcome] = (counts[outcome] ?? 0) + 1;
  slowest = Math.max(slowest, performance.now() - start);
});
const { failed, counterexample, errorInstance } = fc.check(property, { numRuns, seed, unbiased: true });
console.log(counts, `slowest: ${slowest.toFixed(0)} ms`);
if (failed) {
  console.log(`FAILED. Shrunk to:\n${counterexample[0]}\n`, errorInstance);
  process.exitCode = 1;
}
