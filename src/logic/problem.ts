import type { Formula, Sym } from './formula.js';
import type { Semantics } from './semantics.js';

export interface Statement {
  readonly name: string;
  readonly isConjecture: boolean;
  /** A global statement speaks of every world, a local one of the current world. */
  readonly isGlobal: boolean;
  readonly formula: Formula;
}

/** A problem as its file states it. */
export interface ParsedProblem {
  readonly name: string;
  readonly statements: readonly Statement[];
  /** Every symbol that is used or declared, in order of appearance. */
  readonly symbols: readonly Sym[];
  readonly sorts: readonly string[];
  /** The indices of the modal operators that occur. */
  readonly indices: readonly string[];
  readonly declared: Partial<Semantics>;
  readonly warnings: readonly string[];
}
