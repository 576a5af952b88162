import { walk } from './formula.js';
import type { Statement } from './problem.js';

/** What the structure of a problem looks like, for choosing engines and translations. */
export interface Features {
  /** The number of subformulas and terms. */
  readonly size: number;
  readonly depth: number;
  readonly modalDepth: number;
  readonly hasQuantifiers: boolean;
  readonly hasEquations: boolean;
  /** Only an equation with a variable on one side can bound the number of individuals. */
  readonly equatesVariables: boolean;
}

export function featuresOf(statements: readonly Statement[]): Features {
  const features = {
    size: 0,
    depth: 0,
    modalDepth: 0,
    hasQuantifiers: false,
    hasEquations: false,
    equatesVariables: false,
  };
  const modalDepthAt = [0];
  for (const { formula } of statements) {
    walk(formula, (node, depth) => {
      features.size++;
      features.depth = Math.max(features.depth, depth);
      modalDepthAt[depth + 1] = modalDepthAt[depth] + (node.kind === 'box' || node.kind === 'dia' ? 1 : 0);
      features.modalDepth = Math.max(features.modalDepth, modalDepthAt[depth + 1]);
      if (node.kind === 'forall' || node.kind === 'exists') features.hasQuantifiers = true;
      if (node.kind === 'atom' && node.symbol.kind === 'equality') {
        features.hasEquations = true;
        features.equatesVariables ||= node.args.some((side) => side.kind === 'variable');
      }
    });
  }
  return features;
}
