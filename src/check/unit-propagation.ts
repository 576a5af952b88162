const ASSUMED = -1;

/** Clauses over the literals 2n and 2n + 1, and what unit propagation makes of them. It shares nothing with the SAT solver. */
export class UnitPropagation {
  /** For each clause, the earlier clauses on which it rests. */
  readonly supports: (readonly number[])[] = [];
  private readonly clauses: number[][] = [];
  private readonly watchers: number[][];
  private readonly isTrue: Uint8Array;
  private readonly reasons: Int32Array;
  private readonly isLasting: Uint8Array;
  private readonly trail: number[] = [];
  private contradiction: number[] | undefined;

  constructor(variables: number) {
    this.watchers = Array.from({ length: 2 * variables }, () => []);
    this.isTrue = new Uint8Array(2 * variables);
    this.reasons = new Int32Array(variables);
    this.isLasting = new Uint8Array(variables);
  }

  /** Adds a clause and returns its number. */
  add(literals: readonly number[], support: readonly number[] = []): number {
    const number = this.clauses.length;
    const clause = [...new Set(literals)].sort((a, b) => this.isTrue[a ^ 1] - this.isTrue[b ^ 1]);
    this.clauses.push(clause);
    this.supports.push(support);
    if (this.contradiction) return number;
    const openCount = clause.filter((literal) => !this.isTrue[literal ^ 1]).length;
    if (openCount > 1) for (const literal of clause.slice(0, 2)) this.watchers[literal].push(number);
    if (openCount > 1 || (openCount === 1 && this.isTrue[clause[0]])) return number;
    const start = this.trail.length;
    if (openCount === 1) this.set(clause[0], number);
    const conflict = openCount === 0 ? number : this.propagate(start);
    for (const literal of this.trail.slice(start)) {
      // A lasting literal becomes a clause of its own, so that later explanations can stop at it.
      const causes = this.clauses[this.reasons[literal >> 1]].map((other) => this.reasons[other >> 1]);
      this.isLasting[literal >> 1] = 1;
      this.reasons[literal >> 1] = this.clauses.push([literal]) - 1;
      this.supports.push(causes);
    }
    if (conflict !== undefined) this.contradiction = this.explain(this.clauses[conflict], [conflict]);
    return number;
  }

  /** The clauses by which the assumptions lead to a conflict, if they do. */
  refute(assumptions: readonly number[]): number[] | undefined {
    if (this.contradiction) return this.contradiction;
    const start = this.trail.length;
    const denied = assumptions.find((literal) => {
      if (!this.isTrue[literal] && !this.isTrue[literal ^ 1]) this.set(literal, ASSUMED);
      return this.isTrue[literal ^ 1];
    });
    const conflict = denied === undefined ? this.propagate(start) : undefined;
    const support =
      denied !== undefined
        ? this.explain([denied], [])
        : conflict === undefined
          ? undefined
          : this.explain(this.clauses[conflict], [conflict]);
    for (const literal of this.trail.splice(start)) this.isTrue[literal] = 0;
    return support;
  }

  private set(literal: number, reason: number): void {
    this.isTrue[literal] = 1;
    this.reasons[literal >> 1] = reason;
    this.trail.push(literal);
  }

  /** Each clause watches its first two literals, and is looked at only when one of them turns false. */
  private propagate(start: number): number | undefined {
    const { isTrue } = this;
    for (let position = start; position < this.trail.length; position++) {
      const falsified = this.trail[position] ^ 1;
      const watching = this.watchers[falsified];
      for (let at = watching.length - 1; at >= 0; at--) {
        const number = watching[at];
        const clause = this.clauses[number];
        const other = clause[0] === falsified ? clause[1] : clause[0];
        if (isTrue[other]) continue;
        let free = 2;
        while (free < clause.length && isTrue[clause[free] ^ 1]) free++;
        if (free === clause.length) {
          if (isTrue[other ^ 1]) return number;
          this.set(other, number);
          continue;
        }
        clause[0] = other;
        clause[1] = clause[free];
        clause[free] = falsified;
        this.watchers[clause[1]].push(number);
        watching[at] = watching[watching.length - 1];
        watching.pop();
      }
    }
    return undefined;
  }

  private explain(literals: readonly number[], support: number[]): number[] {
    const variables = new Set(literals.map((literal) => literal >> 1));
    for (const variable of variables) {
      const reason = this.reasons[variable];
      if (reason === ASSUMED) continue;
      support.push(reason);
      if (!this.isLasting[variable]) for (const literal of this.clauses[reason]) variables.add(literal >> 1);
    }
    return support;
  }
}
