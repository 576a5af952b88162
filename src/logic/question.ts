import { InputError } from './errors.js';
import { type Features, featuresOf } from './features.js';
import { and, type Sym } from './formula.js';
import type { Logic } from './frames.js';
import type { ParsedProblem, Statement } from './problem.js';
import {
  DEFAULT_SEMANTICS,
  type Domain,
  describeLogic,
  describeSemantics,
  type Semantics,
} from './semantics.js';

/** What engines answer: is there a model of the assumptions in which the conjecture fails? */
export interface Question {
  /** The assumptions, then at most one conjecture, which is local. */
  readonly statements: readonly Statement[];
  readonly symbols: readonly Sym[];
  readonly sorts: readonly string[];
  /** The logic of each modal index that occurs. */
  readonly logics: ReadonlyMap<string, Logic>;
  /** The domain condition, which is `constant` wherever that comes to the same. */
  readonly domain: Domain;
  readonly hasLocalTerms: boolean;
  readonly isFlexible: boolean;
  /** Whether `=` occurs and means identity. */
  readonly hasIdentity: boolean;
  readonly features: Features;
}

export interface Posed {
  readonly question: Question;
  readonly semantics: Semantics;
  /** What the user should hear about the choice of semantics. */
  readonly warnings: readonly string[];
}

/** Settles the semantics: from the overrides, else from the file, else by default. */
export function pose(problem: ParsedProblem, overrides: Partial<Semantics> = {}): Posed {
  const { declared, indices } = problem;
  const fromFile = overrides.logic ? { ...declared, modalities: {} } : declared;
  const modalities = { ...fromFile.modalities, ...overrides.modalities };
  const semantics = { ...DEFAULT_SEMANTICS, ...fromFile, ...overrides, modalities };
  const logics = new Map(
    indices.map((index) => [index, Object.hasOwn(modalities, index) ? modalities[index] : semantics.logic]),
  );
  const statements = arrange(problem, semantics);
  const features = featuresOf(statements);
  const question: Question = {
    statements,
    symbols: problem.symbols,
    sorts: problem.sorts,
    logics,
    domain: effectiveDomain(semantics, [...logics.values()], features),
    hasLocalTerms: semantics.terms === 'local',
    isFlexible: semantics.designation === 'flexible' && indices.length > 0,
    hasIdentity: features.hasEquations && semantics.equality === 'identity',
    features,
  };
  return {
    question,
    semantics,
    warnings: [...problem.warnings, ...notices(problem, overrides, semantics, features)],
  };
}

/** Whether the only modality is S5, so that every world may be taken to see every other. */
export function isUniversal({ logics }: Pick<Question, 'logics'>): boolean {
  return logics.size <= 1 && [...logics.values()].every((logic) => logic === 'S5');
}

export function isIdentity(question: Question, symbol: Sym): boolean {
  return question.hasIdentity && symbol.kind === 'equality';
}

export function hasConjecture(question: Question): boolean {
  return question.statements.some(({ isConjecture }) => isConjecture);
}

function arrange(problem: ParsedProblem, { assumptions: scope }: Semantics): Statement[] {
  const isModal = problem.indices.length > 0;
  const assumptions = problem.statements
    .filter((statement) => !statement.isConjecture)
    .map((statement) => {
      const isGlobal = isModal && (scope === 'stated' ? statement.isGlobal : scope === 'global');
      return isGlobal === statement.isGlobal ? statement : { ...statement, isGlobal };
    });
  const conjectures = problem.statements.filter((statement) => statement.isConjecture);
  if (conjectures.length === 0) return assumptions;
  // With no local assumption any world may be the current one, so global and local conjectures agree.
  if (conjectures.some(({ isGlobal }) => isGlobal) && problem.statements.some(isLocalAssumption(scope))) {
    throw new InputError(
      'Inappropriate',
      `${problem.name}: a global conjecture together with local assumptions is not supported`,
    );
  }
  const formula = and(conjectures.map((conjecture) => conjecture.formula));
  return [...assumptions, { name: conjectures[0].name, isConjecture: true, isGlobal: false, formula }];
}

function isLocalAssumption(scope: Semantics['assumptions']): (statement: Statement) => boolean {
  return ({ isConjecture, isGlobal }) =>
    !isConjecture && (scope === 'stated' ? !isGlobal : scope === 'local');
}

function effectiveDomain(semantics: Semantics, logics: readonly Logic[], features: Features): Domain {
  if (!features.hasQuantifiers) return 'constant';
  if (logics.length === 0 && semantics.terms === 'local') return 'constant';
  const isOneS5 = logics.length <= 1 && (logics[0] ?? semantics.logic) === 'S5';
  return isOneS5 && semantics.domain !== 'varying' ? 'constant' : semantics.domain;
}

function notices(
  { declared, indices }: ParsedProblem,
  overrides: Partial<Semantics>,
  semantics: Semantics,
  features: Features,
): string[] {
  const said: string[] = [];
  const chosen = { ...declared, ...overrides };
  const unlisted = indices.filter((index) => !Object.hasOwn(semantics.modalities, index));
  if (unlisted.length > 0 && !chosen.logic) {
    said.push(
      `no logic is given, so using ${describeSemantics({ ...semantics, modalities: {} })}; choose with --logic and --domain`,
    );
  } else if (indices.length > 0 && features.hasQuantifiers && !chosen.domain) {
    said.push('no domain condition is given, so using constant domains; choose with --domain');
  }
  const inFile = { logic: declared.logic ?? semantics.logic, modalities: declared.modalities ?? {} };
  if (
    overrides.logic &&
    [inFile.logic, ...Object.values(inFile.modalities)].some((own) => own !== overrides.logic)
  ) {
    said.push(`--logic ${overrides.logic} overrides ${describeLogic(inFile)} in the file`);
  }
  for (const key of ['domain', 'terms', 'designation'] as const) {
    if (overrides[key] && declared[key] && overrides[key] !== declared[key]) {
      said.push(`--${key} ${overrides[key]} overrides ${declared[key]} in the file`);
    }
  }
  return said;
}
