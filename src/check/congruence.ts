import type { PlainLiteral, PlainTerm } from './terms.js';

/** What follows from some ground literals by the laws of equality. Plain rather than fast: steps are small. */
export class Congruence {
  private readonly leaders = new Map<PlainTerm, PlainTerm>();
  private readonly assumed: PlainLiteral[] = [];

  /** `atoms` are all that will be assumed or asked about. */
  constructor(atoms: readonly PlainTerm[]) {
    for (const atom of atoms) this.leaders.set(atom, atom);
    for (const term of this.leaders.keys())
      for (const argument of term.args) if (!this.leaders.has(argument)) this.leaders.set(argument, argument);
  }

  assume(literal: PlainLiteral): void {
    this.assumed.push(literal);
    if (literal.isPositive && isEquation(literal.atom))
      this.merge(literal.atom.args[0], literal.atom.args[1]);
  }

  isContradictory(): boolean {
    return this.assumed.some((literal) => this.refutes(literal));
  }

  refutes({ isPositive, atom }: PlainLiteral): boolean {
    if (!isPositive && isEquation(atom)) return this.areEqual(atom.args[0], atom.args[1]);
    const isMirrored = (other: PlainTerm): boolean =>
      isEquation(atom) &&
      isEquation(other) &&
      this.areEqual(atom.args[0], other.args[1]) &&
      this.areEqual(atom.args[1], other.args[0]);
    return this.assumed.some(
      (other) =>
        other.isPositive !== isPositive && (this.areEqual(other.atom, atom) || isMirrored(other.atom)),
    );
  }

  private merge(left: PlainTerm, right: PlainTerm): void {
    this.leaders.set(this.find(left), this.find(right));
    for (let hasChanged = true; hasChanged; ) {
      hasChanged = false;
      const bySignature = new Map<string, PlainTerm>();
      for (const term of this.leaders.keys()) {
        if (term.args.length === 0) continue;
        const signature = `${term.symbol?.id} ${term.args.map((argument) => this.find(argument).id)}`;
        const twin = bySignature.get(signature) ?? term;
        bySignature.set(signature, twin);
        if (this.areEqual(term, twin)) continue;
        this.leaders.set(this.find(term), this.find(twin));
        hasChanged = true;
      }
    }
  }

  private areEqual(left: PlainTerm, right: PlainTerm): boolean {
    return this.find(left) === this.find(right);
  }

  private find(term: PlainTerm): PlainTerm {
    let leader = term;
    while (this.leaders.get(leader) !== leader) leader = this.leaders.get(leader) as PlainTerm;
    return leader;
  }
}

function isEquation(atom: PlainTerm): boolean {
  return atom.symbol?.role === 'equality';
}
