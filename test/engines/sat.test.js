import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { randomStream } from '../../src/engines/random.ts';
import { SatSolver } from '../../src/engines/sat/solver.ts';
import { dimacs } from '../support/dimacs.js';
import { needProgram } from '../support/environment.js';

const upTo = (count) => [...Array(count).keys()];
const literals = (random, variables, count) => upTo(count).map(() => Math.floor(random() * 2 * variables));

function solverFor(variables, clauses) {
  const solver = new SatSolver();
  for (const _ of upTo(variables)) solver.newLiteral();
  for (const clause of clauses) solver.addClause(clause);
  return solver;
}

function pigeons(holes) {
  const sits = (pigeon, hole) => 2 * (pigeon * holes + hole);
  const apart = upTo(holes + 1).flatMap((a) =>
    upTo(a).flatMap((b) => upTo(holes).map((hole) => [sits(a, hole) ^ 1, sits(b, hole) ^ 1])),
  );
  return solverFor(holes * (holes + 1), [
    ...upTo(holes + 1).map((pigeon) => upTo(holes).map((hole) => sits(pigeon, hole))),
    ...apart,
  ]);
}

test('incremental runs under assumptions match brute force, and cores are contradictory', () => {
  const random = randomStream(1);
  const isSatisfiable = (clauses) =>
    upTo(256).some((bits) =>
      clauses.every((clause) => clause.some((l) => ((bits >> (l >> 1)) & 1) !== (l & 1))),
    );
  for (const _ of upTo(150)) {
    const [solver, clauses] = [solverFor(8, []), []];
    for (const round of upTo(10)) {
      for (const size of [3, 3, 2 + (round % 3)])
        solver.addClause(clauses[clauses.push(literals(random, 8, size)) - 1]);
      const assumptions = literals(random, 8, round % 5);
      const units = assumptions.map((literal) => [literal]);
      solver.assume(assumptions);
      if (solver.run() === 'satisfiable') {
        expect(
          [...clauses, ...units].every((clause) => clause.some((literal) => solver.isTrue(literal))),
        ).toBe(true);
      } else {
        expect(assumptions).toEqual(expect.arrayContaining([...solver.core]));
        expect(isSatisfiable([...clauses, ...solver.core.map((literal) => [literal])])).toBe(false);
      }
    }
  }
});

test('it agrees with CaDiCaL on random 3-SAT near the threshold', (context) => {
  needProgram(context, 'cadical');
  const random = randomStream(2);
  const outcomes = upTo(40).map((round) => {
    const variables = 50 + 3 * round;
    const clauses = upTo(Math.round(4.26 * variables)).map(() => literals(random, variables, 3));
    const { status } = spawnSync('cadical', ['-q'], { input: dimacs(variables, clauses) });
    const outcome = solverFor(variables, clauses).run();
    expect(outcome).toBe({ 10: 'satisfiable', 20: 'unsatisfiable' }[status]);
    return outcome;
  });
  expect(new Set(outcomes).size).toBe(2);
});

test('a long search pauses, resumes and survives clause deletion', () => {
  const solver = pigeons(8);
  const outcomes = [solver.run(10_000)];
  while (outcomes.at(-1) === 'paused') outcomes.push(solver.run(10_000));
  expect(outcomes.length).toBeGreaterThan(10);
  expect(outcomes.at(-1)).toBe('unsatisfiable');
});
