import type { Model } from '../logic/certificate.js';
import type { Logic } from '../logic/frames.js';

/** The literals of node n are 2n and, negated, 2n + 1. Node 0 is the empty conjunction. */
export const [ALWAYS, NEVER] = [0, 1];

export interface Gate {
  readonly kind: 'atom' | 'and' | 'box';
  readonly operands: readonly number[];
  /** For a box, its position in `logics`. */
  readonly modality: number;
  /** Whether it has the same value in every world. */
  readonly isRigid: boolean;
}

const WIDEST_MERGED = 32;
const NONE: readonly number[] = [];

/** Propositional modal formulas over "and", "box" and negation, each stored once. */
export class Circuit {
  readonly gates: Gate[] = [{ kind: 'and', operands: NONE, modality: -1, isRigid: true }];
  /** The gates and their operands, counted together. */
  size = 1;
  private table = new Int32Array(1024);

  constructor(readonly logics: readonly Logic[]) {}

  gateOf(literal: number): Gate {
    return this.gates[literal >> 1];
  }

  newAtom(isRigid: boolean): number {
    return this.push({ kind: 'atom', operands: NONE, modality: -1, isRigid });
  }

  and(literals: readonly number[]): number {
    const merged: number[] = [];
    for (const literal of literals) {
      if (literal === NEVER) return NEVER;
      const { kind, operands } = this.gateOf(literal);
      if (kind === 'and' && !(literal & 1) && operands.length <= WIDEST_MERGED) merged.push(...operands);
      else merged.push(literal);
    }
    merged.sort((a, b) => a - b);
    const operands = merged.filter((literal, at) => literal !== merged[at - 1]);
    if (operands.some((literal, at) => (literal ^ 1) === operands[at + 1])) return NEVER;
    if (operands.length <= 1) return operands[0] ?? ALWAYS;
    return this.intern({ kind: 'and', operands, modality: -1, isRigid: operands.every((literal) => this.gateOf(literal).isRigid) });
  }

  or(literals: readonly number[]): number {
    return this.and(literals.map((literal) => literal ^ 1)) ^ 1;
  }

  box(modality: number, body: number): number {
    return body === ALWAYS ? ALWAYS : this.intern({ kind: 'box', operands: [body], modality, isRigid: false });
  }

  private intern(gate: Gate): number {
    const slot = this.slotOf(gate);
    if (this.table[slot] === 0) this.table[slot] = this.gates.length;
    else return 2 * this.table[slot];
    return this.push(gate);
  }

  private push(gate: Gate): number {
    this.size += 1 + gate.operands.length;
    if (2 * this.gates.push(gate) > this.table.length) {
      this.table = new Int32Array(4 * this.table.length);
      this.gates.forEach((each, node) => {
        if (each.operands.length > 0) this.table[this.slotOf(each)] = node;
      });
    }
    return 2 * (this.gates.length - 1);
  }

  /** Where the gate is, or belongs, in the open hash table. */
  private slotOf({ operands, modality }: Gate): number {
    let hash = modality;
    for (const literal of operands) hash = Math.imul(hash ^ (hash >>> 15) ^ literal, 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 16); ; slot++) {
      slot &= this.table.length - 1;
      const other = this.gates[this.table[slot]];
      const isSame = other.modality === modality && other.operands.length === operands.length;
      if (this.table[slot] === 0 || (isSame && other.operands.every((literal, at) => literal === operands[at]))) return slot;
    }
  }
}

export interface GroundAssertion {
  readonly literal: number;
  readonly isGlobal: boolean;
  /** The positions of the statements behind it. */
  readonly sources: readonly number[];
}

/** Whether a literal over an atom is true in a world. */
export type Valuation = (literal: number, world: number) => boolean;

/** A question made propositional. */
export interface Grounding {
  readonly circuit: Circuit;
  readonly assertions: readonly GroundAssertion[];
  /** The first-order part of the model that a valuation stands for, unless its tables would be too large. */
  interpret(worlds: number, isTrue: Valuation): Pick<Model, 'sorts' | 'functions' | 'predicates'> | undefined;
}

/** The axioms that make rigid atoms keep their value along every relation. */
export function rigidityAxioms(circuit: Circuit): GroundAssertion[] {
  const literals = circuit.gates.flatMap(({ kind, isRigid }, node) => (kind === 'atom' && isRigid ? [2 * node, 2 * node + 1] : []));
  return literals.flatMap((literal) =>
    circuit.logics.map((_, modality) => ({ literal: circuit.or([literal ^ 1, circuit.box(modality, literal)]), isGlobal: true, sources: [] })),
  );
}
