// The soundness campaign: every strategy, E on both translations and a naive model search, on random problems.
// Usage: node scripts/run.js scripts/soundness.js [PROBLEMS] [SEED] [--without-e]
import fc from 'fast-check';
import { crossCheck } from '../test/support/cross-check.js';
import { DISTINCT_OBJECTS, problemText, symbolsOf } from '../test/support/problem-text.js';
import { randomProblems } from '../test/support/random-problems.js';

const [numRuns = 50_000, seed = 1] = process.argv.slice(2, 4).map(Number);
const translations = process.argv.includes('--without-e') ? [] : ['prefix', 'relational'];
const counts = {};
const count = (key) => {
  counts[key] = (counts[key] ?? 0) + 1;
};

const agreement = fc.property(randomProblems({ wide: true }), (problem) => {
  const { isSatisfiable, engines } = crossCheck(problem, { translations });
  const verdict = isSatisfiable === undefined ? 'open' : isSatisfiable ? 'refuted' : 'proved';
  count(verdict);
  if (problem.isTyped) count('with two sorts');
  if (DISTINCT_OBJECTS.every((name) => symbolsOf(problem).has(name))) count('with two distinct objects');
  for (const engine of engines) count(`${verdict} by ${engine}`);
});
const {
  failed,
  counterexample,
  errorInstance,
  numRuns: done,
} = fc.check(agreement, { numRuns, seed, unbiased: true });
console.log(`${done} problems, seed ${seed}`, Object.fromEntries(Object.entries(counts).sort()));
if (failed) {
  console.log(
    `FAILED. Shrunk to:\n${problemText(counterexample[0])}`,
    counterexample[0].semantics,
    errorInstance,
  );
  process.exitCode = 1;
}
