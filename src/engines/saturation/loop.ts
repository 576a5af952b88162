import type { MatrixSymbol } from '../../normal/matrix.js';
import { Calculus } from './calculus.js';
import type { Clause } from './clause.js';
import { Eligibility, type LiteralChoice } from './eligibility.js';
import type { Ordering } from './ordering.js';
import { Passive, type Turns } from './passive.js';
import { Simplifier } from './simplifier.js';
import { Subsumption, signatureOf } from './subsumption.js';
import type { Term, TermStore } from './terms.js';

/** The given-clause loop. Only the active clauses simplify and are simplified, as in DISCOUNT and E. */
export class Loop {
  /** The empty clause, once it is derived. */
  refutation: Clause | undefined;
  readonly passive: Passive;
  private active: { clause: Clause; subterms: readonly Term[] }[] = [];
  private readonly simplifier: Simplifier;
  private readonly subsumption: Subsumption;
  private readonly calculus: Calculus;

  constructor(
    store: TermStore,
    ordering: Ordering,
    roles: readonly MatrixSymbol['role'][],
    options: LiteralChoice & { turns: Turns },
  ) {
    const isEquation = (atom: Term): boolean => roles[atom.symbol] === 'equality';
    const isGuard = (atom: Term): boolean => roles[atom.symbol] === 'guard';
    this.passive = new Passive(options.turns);
    this.simplifier = new Simplifier(store, ordering, isEquation);
    this.subsumption = new Subsumption(isEquation);
    const eligibility = new Eligibility(ordering, isEquation, isGuard, options);
    this.calculus = new Calculus(store, ordering, eligibility, isEquation, (conclusion) =>
      this.offer(conclusion),
    );
  }

  offer(clause: Clause): void {
    const simplified = this.simplifier.simplify(clause);
    if (simplified?.literals.length === 0) this.refutation ??= simplified;
    else if (simplified) this.passive.add(simplified);
  }

  /** Makes a clause active, unless it is redundant. */
  activate(taken: Clause): void {
    const given = this.reduced(taken);
    if (!given) return;
    if (given.literals.length === 0) {
      this.refutation ??= given;
      return;
    }
    const rewrites = given.literals.length === 1 ? this.simplifier.addUnit(given) : undefined;
    const revised: Clause[] = [];
    this.active = this.active.filter(({ clause, subterms }) => {
      const rest = this.subsumption.reduce(clause, given);
      if (rest === clause && !(rewrites && subterms.some(rewrites))) return true;
      clause.isDead = true;
      if (rest) revised.push(rest === clause ? clause.revived() : rest);
      return false;
    });
    this.active.push({ clause: given, subterms: given.subterms() });
    for (const clause of revised) this.offer(clause);
    this.calculus.add(given);
  }

  private reduced(start: Clause): Clause | undefined {
    const clause = this.simplifier.simplify(start);
    if (!clause) return undefined;
    clause.signature = signatureOf(clause);
    if (clause.literals.length < 2) return clause;
    for (const { clause: other } of this.active) {
      const rest: Clause | undefined =
        other.literals.length > 1 ? this.subsumption.reduce(clause, other) : clause;
      if (rest !== clause) return rest && this.reduced(rest);
    }
    return clause;
  }
}
