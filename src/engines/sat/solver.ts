import { grown } from '../typed-arrays.js';
import { Analyser } from './analyser.js';
import { GLUE, LITERALS, NO_CLAUSE, Propagator, SIZE, USED } from './propagator.js';
import { Restarts } from './restarts.js';
import { VariableOrder } from './variable-order.js';

const FIRST_REDUCTION = 2000;
const REDUCTION_GROWTH = 300;
const ALWAYS_KEPT_GLUE = 2;

/** An incremental CDCL solver. The literals of variable v are 2v and, negated, 2v + 1; variables start out false. */
export class SatSolver {
  variableCount = 0;
  /** After an unsatisfiable run: assumptions that cannot all hold. */
  core: readonly number[] = [];
  private readonly state = new Propagator();
  private readonly order = new VariableOrder();
  private readonly analyser = new Analyser(this.state, this.order);
  private readonly restarts = new Restarts();
  private readonly levelStarts: number[] = [];
  private readonly kept: number[] = [];
  /** By variable: its last value, and its value on the longest trail without a conflict. */
  private isSavedTrue = new Uint8Array(0);
  private target = new Int8Array(0);
  private targetSize = 0;
  private assumptions: readonly number[] = [];
  private isContradictory = false;
  private untilReduction = FIRST_REDUCTION;
  private reductions = 0;

  /** `onLearnt` sees each learnt clause, for logging a proof. */
  constructor(private readonly onLearnt?: (literals: readonly number[]) => void) {}

  /** Work done so far, in units that do not depend on the machine. */
  get ticks(): number {
    return this.state.ticks;
  }

  get bytes(): number {
    return this.state.bytes;
  }

  /** The positive literal of a new variable. */
  newLiteral(): number {
    if (this.variableCount === this.target.length) {
      const capacity = 2 * this.variableCount + 16;
      for (const part of [this.state, this.order, this.analyser]) part.reserve(capacity);
      this.isSavedTrue = grown(this.isSavedTrue, capacity);
      this.target = grown(this.target, capacity);
    }
    this.order.insert(this.variableCount);
    return 2 * this.variableCount++;
  }

  addClause(literals: readonly number[]): void {
    const { state, kept } = this;
    this.backtrack(0);
    state.ticks += 2 + literals.length;
    let size = 0;
    // Setting each literal false for a moment shows duplicates and tautologies.
    let isSatisfied = false;
    for (const literal of literals) {
      isSatisfied ||= state.values[literal] > 0;
      if (state.values[literal] !== 0) continue;
      kept[size++] = literal;
      state.values[literal] = -1;
      state.values[literal ^ 1] = 1;
    }
    for (let at = 0; at < size; at++) state.values[kept[at]] = state.values[kept[at] ^ 1] = 0;
    if (isSatisfied) return;
    if (size === 0) this.isContradictory = true;
    else if (size === 1) state.assign(kept[0], NO_CLAUSE);
    else state.store(kept, size, 0);
  }

  /** Sets the literals that the next runs take to be true. */
  assume(assumptions: readonly number[]): void {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.assumptions[shared]) shared++;
    this.backtrack(shared);
    this.assumptions = assumptions;
  }

  /** Searches for about `ticks` more units of work. A paused search goes on at the next call, or is cancelled by not calling. */
  run(ticks: number = Infinity): 'satisfiable' | 'unsatisfiable' | 'paused' {
    const { state } = this;
    const limit = state.ticks + ticks;
    this.core = [];
    while (!this.isContradictory) {
      const conflict = state.propagate();
      if (conflict !== NO_CLAUSE) {
        this.resolve(conflict);
      } else if (state.ticks > limit) {
        return 'paused';
      } else if (this.untilReduction <= 0) {
        this.reduce();
      } else if (state.level < this.assumptions.length) {
        const assumption = this.assumptions[state.level];
        if (state.values[assumption] < 0) {
          this.core = this.analyser.core(assumption);
          break;
        }
        this.decide(assumption);
      } else if (state.trailSize === this.variableCount) {
        return 'satisfiable';
      } else if (this.restarts.takeIfDue()) {
        this.backtrack(this.assumptions.length);
        if (!this.restarts.isStable) this.targetSize = 0;
      } else {
        this.decide(this.choose());
      }
    }
    return 'unsatisfiable';
  }

  /** After a satisfiable run, until the next change. */
  isTrue(literal: number): boolean {
    return this.state.values[literal] > 0;
  }

  private choose(): number {
    let variable = this.order.pop();
    while (this.state.values[2 * variable] !== 0) variable = this.order.pop();
    const isTrue =
      this.restarts.isStable && this.target[variable] !== 0
        ? this.target[variable] > 0
        : this.isSavedTrue[variable];
    return isTrue ? 2 * variable : 2 * variable + 1;
  }

  private decide(literal: number): void {
    const { state } = this;
    this.levelStarts[state.level++] = state.trailSize;
    if (state.values[literal] === 0) state.assign(literal, NO_CLAUSE);
  }

  private resolve(conflict: number): void {
    const { state, analyser } = this;
    if (state.level === 0) {
      this.isContradictory = true;
      return;
    }
    const learnt = analyser.learn(conflict);
    this.onLearnt?.(learnt);
    if (this.restarts.isStable) this.updateTarget(this.levelStarts[state.level - 1]);
    this.backtrack(learnt.length > 1 ? state.levels[learnt[1] >> 1] : 0);
    state.assign(
      learnt[0],
      learnt.length > 1 ? state.store(learnt, learnt.length, analyser.glue) : NO_CLAUSE,
    );
    state.ticks += 10 * learnt.length;
    this.order.decay();
    this.restarts.onConflict(analyser.glue);
    this.untilReduction--;
  }

  private updateTarget(size: number): void {
    if (size <= this.targetSize) return;
    this.targetSize = size;
    for (const literal of this.state.trail.subarray(0, size))
      this.target[literal >> 1] = literal & 1 ? -1 : 1;
  }

  private backtrack(level: number): void {
    const { state } = this;
    if (state.level <= level) return;
    const { trail, values } = state;
    const start = this.levelStarts[level];
    for (let at = state.trailSize - 1; at >= start; at--) {
      const literal = trail[at];
      values[literal] = values[literal ^ 1] = 0;
      this.isSavedTrue[literal >> 1] = ~literal & 1;
      this.order.insert(literal >> 1);
    }
    state.trailSize = state.propagated = start;
    state.level = level;
  }

  /** Deletes the worse part of the learnt clauses that have not been used lately. */
  private reduce(): void {
    const { state } = this;
    const { arena } = state;
    this.backtrack(0);
    const badness = (clause: number): number =>
      1024 * arena[clause + GLUE] + Math.min(arena[clause + SIZE], 1023);
    const candidates: number[] = [];
    for (let clause = 0; clause < state.arenaSize; clause += LITERALS + arena[clause + SIZE]) {
      if (arena[clause + GLUE] > ALWAYS_KEPT_GLUE && !(arena[clause + USED] && arena[clause + GLUE] <= 6))
        candidates.push(clause);
      arena[clause + USED] = 0;
    }
    candidates.sort((a, b) => badness(a) - badness(b));
    const doomed = new Set(candidates.slice(candidates.length / 3));
    state.retain((clause) => !doomed.has(clause));
    this.untilReduction = FIRST_REDUCTION + REDUCTION_GROWTH * ++this.reductions;
  }
}
