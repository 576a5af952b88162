import { type Mark, newMark } from './agenda.js';
import type { Extension } from './extensions.js';
import type { Goal } from './program.js';

/** One goal of the proof so far, and where its search for alternatives stands. Steps are reused, not reallocated. */
export class Step {
  /** The goal is `siblings[position]` in the clause copy at `offset`. The start step has none. */
  siblings: readonly Goal[] = [];
  position = 0;
  offset = 0;
  key = -1;
  atom = 0;
  /** The path, and the length that counts against the limit. */
  parent: Step | undefined;
  depth = 0;
  /** The closed goal before this one in its clause: a lemma. */
  previous: Step | undefined;
  /** The step to resume when this one has no alternative left. */
  fallback: Step | undefined;
  readonly mark: Mark = newMark();

  nextReduction: Step | undefined;
  extensions: readonly Extension[] = [];
  nextExtension = 0;
  /** The step on the path that lends its outer variables to a nested clause. */
  lender: Step | undefined;

  /** The alternative in force, unless it is a reduction or a lemma. */
  extension: Extension | undefined;
  extensionOffset = 0;

  constructor(readonly number: number) {}
}
