import type { Model } from '../../logic/certificate.js';
import { has, type Logic } from '../../logic/frames.js';
import type { Question } from '../../logic/question.js';
import { ALWAYS, type GroundAssertion, type Grounding, rigidityAxioms } from '../../normal/circuit.js';
import { isQuantifierFree, QuantifierFree } from '../../normal/quantifier-free.js';
import { canWeaken, weakened } from '../../normal/weaken.js';
import type { Context, Engine, Search } from '../engine.js';
import { closedUnder } from '../grounding/closure.js';
import { ground, groundingCost } from '../grounding/grounder.js';
import { Shared } from './level.js';
import { CegarTableau } from './tableau.js';
import type { World } from './worlds.js';

export interface PropositionalStrategy {
  /** For a first-order problem: ground it over this many individuals, which can only refute it. */
  readonly individuals?: number;
  /** Search in this weaker logic, which can only prove the problem. */
  readonly logic?: Logic;
}

const BYTES_PER_GATE = 400;

/** Decides problems without quantifiers. */
export const propositional: Engine<PropositionalStrategy> = {
  supports: (question, { individuals, logic }) =>
    canWeaken(question, logic) &&
    [...weakened(question, logic).logics.values()].every(looksOnlyForwards) &&
    isQuantifierFree(question) === (individuals === undefined),
  search,
};

/** Outside a cluster, the tableau never passes a formula from a successor back to its parent. */
function looksOnlyForwards(logic: Logic): boolean {
  return has(logic, '4') ? logic !== 'KB5' : !has(logic, 'B') && !has(logic, '5');
}

function* search(
  original: Question,
  { individuals, logic }: PropositionalStrategy,
  { memoryBytes }: Context,
): Search {
  const question = weakened(original, logic);
  const isExact = individuals === undefined;
  const sizes = new Map(question.sorts.map((sort) => [sort, individuals ?? 1]));
  if (!isExact && groundingCost(question, sizes) * BYTES_PER_GATE > memoryBytes) return undefined;
  const grounding = isExact ? new QuantifierFree(question) : yield* ground(question, sizes);
  const assertions: GroundAssertion[] = [
    ...grounding.assertions,
    ...(isExact ? [] : rigidityAxioms(grounding.circuit)),
  ];
  const literalsOf = (isGlobal: boolean): number[] =>
    assertions
      .filter((assertion) => assertion.isGlobal === isGlobal && assertion.literal !== ALWAYS)
      .map(({ literal }) => literal);
  const shared = new Shared(grounding.circuit, literalsOf(true), isExact);
  yield;
  const outcome = yield* new CegarTableau(shared, memoryBytes).satisfy(literalsOf(false));
  if ('world' in outcome)
    return logic ? undefined : { isSatisfiable: true, model: modelFrom(outcome.world, question, grounding) };
  return isExact
    ? { isSatisfiable: false, proof: { kind: 'lemmas', ...(logic && { logic }), lemmas: shared.lemmas } }
    : undefined;
}

function modelFrom(root: World, question: Question, grounding: Grounding): Model | undefined {
  const numbers = new Map([[root, 0]]);
  for (const { successors } of numbers.keys()) {
    for (const { world } of successors) if (!numbers.has(world)) numbers.set(world, numbers.size);
  }
  const worlds = [...numbers.keys()];
  const isTrue = (literal: number, world: number): boolean =>
    (literal >> 1 === 0 || worlds[world].literals.has(literal & ~1)) !== Boolean(literal & 1);
  const structure = grounding.interpret(worlds.length, isTrue);
  const relations = [...question.logics].map(([index, logic], position) => {
    const direct = worlds.map(({ successors }) =>
      successors
        .filter(({ modality }) => modality === position)
        .map(({ world }) => numbers.get(world) as number),
    );
    return { index, successors: closedUnder(logic, direct) };
  });
  return structure && { worlds: worlds.length, relations, ...structure };
}
