import type { Level, Shared } from './level.js';

/** The part of a SAT solution that a world really needs. */
export interface Justification {
  readonly literals: ReadonlySet<number>;
  /** By modality: the boxes that are true, and those that are false and need a witness. */
  readonly boxes: readonly number[][];
  readonly diamonds: readonly number[][];
  /** By modality: the modal formulas on which the world's cluster must agree with it. */
  readonly agreed: readonly Set<number>[];
}

/**
 * Follows the solution down from the formulas that must hold, taking one true operand of each disjunction.
 * The modality `inherited`, if any, is the cluster's business and not this world's.
 */
export function justify(
  shared: Shared,
  level: Level,
  required: readonly number[],
  inherited: number,
): Justification {
  const { circuit } = shared;
  const literals = new Set<number>();
  const boxes = circuit.logics.map((): number[] => []);
  const diamonds = circuit.logics.map((): number[] => []);
  const agreed = circuit.logics.map(() => new Set<number>());
  const disjunctions: number[] = [];

  const agreeOn = (formula: number, modality: number): void => {
    if (modality === inherited || !shared.is(modality, '5')) return;
    for (const box of shared.boxesIn(formula, modality)) {
      const literal = level.isTrue(box) ? box : box ^ 1;
      agreed[modality].add(literal);
      need(literal);
    }
  };
  const need = (literal: number): void => {
    if (literals.has(literal)) return;
    literals.add(literal);
    const { kind, operands, modality } = circuit.gateOf(literal);
    if (kind === 'and' && literal & 1) disjunctions.push(literal);
    else if (kind === 'and') operands.forEach(need);
    if (kind !== 'box' || modality === inherited) return;
    (literal & 1 ? diamonds : boxes)[modality].push(literal);
    if (!(literal & 1) && shared.is(modality, 'T')) need(operands[0]);
    agreeOn(operands[0], modality);
  };
  // An atom costs nothing, a box constrains successors, and a diamond makes one.
  const burdenOf = (literal: number): number => {
    if (literals.has(literal)) return 0;
    if (!level.isTrue(literal)) return Infinity;
    const { kind } = circuit.gateOf(literal);
    return kind === 'atom' ? 1 : kind === 'and' ? 3 : literal & 1 ? 4 : 2;
  };

  required.forEach(need);
  for (const literal of shared.globals) {
    need(literal);
    circuit.logics.forEach((_, modality) => void agreeOn(literal, modality));
  }
  for (const disjunction of disjunctions) {
    let [best, least] = [0, Infinity];
    for (const operand of circuit.gateOf(disjunction).operands) {
      const burden = burdenOf(operand ^ 1);
      if (burden < least) [best, least] = [operand ^ 1, burden];
    }
    need(best);
  }
  return { literals, boxes, diamonds, agreed };
}
