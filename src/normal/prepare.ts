import type { Recipe } from '../logic/certificate.js';
import { cached } from '../logic/collections.js';
import { isSublogic, LOGICS } from '../logic/frames.js';
import { hasConjecture, type Question } from '../logic/question.js';
import { classicalQuestion } from '../translate/translate.js';
import { Clausifier } from './clausify.js';
import { EqualityAxioms } from './equality-axioms.js';
import { type Compound, type Matrix, type MatrixSymbol, STEP, WORLD } from './matrix.js';
import { simplify } from './simplify.js';
import { hasPrefixes, Skolemiser } from './skolemise.js';
import type { Theory } from './theory.js';

/** Whether a proof from the recipe's matrix would be a proof of the question. */
export function isSoundRecipe(question: Question, { worlds, form, logic }: Recipe): boolean {
  const logics = [...question.logics.values()];
  if (!['nested', 'multiplied', 'definitional'].includes(form)) return false;
  if (logic !== undefined && !(LOGICS.includes(logic) && logics.every((own) => isSublogic(logic, own)))) return false;
  return worlds === 'relational' || (worlds === 'prefix' && (logic ? [logic] : logics).every(hasPrefixes));
}

const variants = new WeakMap<Question, Map<string, Question>>();
const matrices = new WeakMap<Question, Map<string, Matrix>>();

/** The matrix that a sound recipe makes of the question. Stored proofs count its symbols and clauses, so it must not change. */
export function matrixFor(question: Question, { worlds, form, logic }: Recipe): Matrix {
  const variant = cached(cached(variants, question, () => new Map()), `${worlds} ${logic}`, () => {
    const weakened = logic ? { ...question, logics: new Map([...question.logics.keys()].map((index) => [index, logic])) } : question;
    return worlds === 'relational' ? classicalQuestion(weakened) : weakened;
  });
  return cached(cached(matrices, variant, () => new Map()), form, () => {
    return buildMatrix(simplify(variant), form, hasConjecture(question) ? question.statements.length - 1 : -1);
  });
}

/** `goal` is the position of the conjecture. */
export function buildMatrix(theory: Theory, form: Recipe['form'], goal: number): Matrix {
  const { question } = theory.rewriter;
  const skolemiser = new Skolemiser(theory);
  const clausifier = new Clausifier(skolemiser.bank, skolemiser.conditions, form);
  for (const { formula, isGlobal, sources } of theory.assertions) {
    const origin = { kind: 'statement', sources, isGoal: sources.includes(goal) } as const;
    clausifier.add(skolemiser.assertion(formula, isGlobal), origin);
    for (const definition of skolemiser.definitions.splice(0)) clausifier.add(definition, { ...origin, kind: 'definition' });
  }
  const equality = new EqualityAxioms(skolemiser.bank, skolemiser.images);
  for (const literals of equality.distinctness()) clausifier.addFlat(literals, { kind: 'distinctness', sources: [], isGoal: false });
  for (const literals of equality.laws()) clausifier.addFlat(literals, { kind: 'equality', sources: [], isGoal: false });
  return {
    ...defaultTerms(question, skolemiser),
    clauses: clausifier.clauses,
    allClauses: clausifier.allClauses,
    symbols: skolemiser.bank.symbols,
    logics: question.logics,
    domain: question.domain,
    hasLocalTerms: question.hasLocalTerms,
    steps: skolemiser.steps,
    equalitySources: theory.equalitySources,
    statementNames: question.statements.map(({ name }) => name),
  };
}

function defaultTerms(question: Question, skolemiser: Skolemiser): Pick<Matrix, 'defaults' | 'inhabitants'> {
  const { bank, current } = skolemiser;
  const defaults = new Map<string, Compound>([
    [WORLD, current],
    [STEP, bank.introduce('next', { role: 'other', sort: STEP }, [])],
  ]);
  const inhabitants = new Map<string, MatrixSymbol>();
  for (const sort of question.sorts) {
    const constant = question.symbols.find(
      (symbol) => symbol.sort === sort && symbol.argumentSorts.length === 0 && (!question.isFlexible || symbol.kind === 'object'),
    );
    if (constant && (question.hasLocalTerms || question.domain === 'constant')) {
      defaults.set(sort, bank.apply(skolemiser.imageOf(constant), []));
    } else if (question.domain === 'constant') {
      defaults.set(sort, bank.introduce('some', { role: 'function', sort }, []));
    } else {
      const witness = bank.introduce('some', { role: 'witness', sort }, [current]);
      defaults.set(sort, witness);
      if (question.domain !== 'cumulative') inhabitants.set(sort, witness.symbol);
    }
  }
  return { defaults, inhabitants };
}
