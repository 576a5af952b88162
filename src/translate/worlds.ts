import type { Formula, Modal, Term, Variable } from '../logic/formula.js';
import type { Statement } from '../logic/problem.js';

/** 1 where a formula is assumed, -1 where it is to be shown, 0 inside an equivalence. */
export type Polarity = 1 | 0 | -1;

export interface Step {
  readonly world: Term;
  /** The variable that ranges over the successors, unless the successor is a Skolem term. */
  readonly variable?: Variable;
  readonly guard?: Formula;
}

/** How a translation writes worlds. */
export interface Worlds {
  readonly current: Term;
  /** The world in which the operator's body is evaluated. `universals` are the variables in scope. */
  step(operator: Modal, from: Term, polarity: Polarity, universals: readonly Variable[]): Step;
  /** The conditions on the frame. */
  axioms(): Statement[];
  /** Every kind of edge from a world to a successor. Complete once all formulas are translated. */
  edges(): {
    readonly variables: Variable[];
    readonly guards: Formula[];
    readonly from: Term;
    readonly to: Term;
  }[];
}

export function axiom(name: string, formula: Formula): Statement {
  return { name, isConjecture: false, isGlobal: false, formula };
}
