import { cached } from '../logic/collections.js';
import type { Question } from '../logic/question.js';
import { moveToGoalWorld } from './steps/goal-world.js';
import { collapseToOneWorld } from './steps/one-world.js';
import { usePersistentPredicates } from './steps/persistent-predicates.js';
import { dropPurePredicates } from './steps/pure-predicates.js';
import { dropEqualityAxioms, recogniseEquality } from './steps/spelled-equality.js';
import { type Theory, theoryOf } from './theory.js';

/** Each step keeps a theory satisfiable or unsatisfiable, but may change its models: only the provers use them. */
export const STEPS: readonly ((theory: Theory) => Theory)[] = [
  usePersistentPredicates,
  dropEqualityAxioms,
  dropPurePredicates,
  moveToGoalWorld,
  collapseToOneWorld,
  recogniseEquality,
  dropPurePredicates,
];

const simplified = new WeakMap<Question, Theory>();

export function simplify(question: Question): Theory {
  return cached(simplified, question, () => STEPS.reduce((theory, step) => step(theory), theoryOf(question)));
}
