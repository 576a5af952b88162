import { UsageError } from './errors.js';
import { LOGICS, type Logic, logicNamed } from './frames.js';
import { choose, unknownValue } from './suggest.js';

export const DOMAINS = ['varying', 'cumulative', 'decreasing', 'constant'] as const;
export type Domain = (typeof DOMAINS)[number];

/** Everything besides the formulas that decides a problem's status. */
export interface Semantics {
  /** The logic of every modal operator that `modalities` does not list. */
  readonly logic: Logic;
  /** The logic of each modal index that has its own. */
  readonly modalities: Readonly<Record<string, Logic>>;
  readonly domain: Domain;
  /** Local terms exist wherever their arguments do; global terms need not exist. */
  readonly terms: 'local' | 'global';
  /** Rigid terms denote the same individual in every world. */
  readonly designation: 'rigid' | 'flexible';
  readonly equality: 'identity' | 'uninterpreted';
  /** Makes every assumption local or global, or leaves that to its role. */
  readonly assumptions: 'stated' | 'local' | 'global';
}

/** A choice of semantics as people type it: case is ignored, and aliases are accepted. */
export interface SemanticsOptions {
  readonly logic?: string;
  readonly modalities?: Readonly<Record<string, string>>;
  readonly domain?: string;
  readonly terms?: string;
  readonly designation?: string;
  readonly equality?: string;
  readonly assumptions?: string;
}

export const DEFAULT_SEMANTICS: Semantics = {
  logic: 'S5',
  modalities: {},
  domain: 'constant',
  terms: 'local',
  designation: 'rigid',
  equality: 'identity',
  assumptions: 'stated',
};

const SHORT_DOMAINS = new Map([
  ['const', 'constant'],
  ['cumul', 'cumulative'],
  ['vary', 'varying'],
]);

export function readLogic(name: string): Logic {
  const logic = logicNamed(String(name));
  if (!logic) throw new UsageError(unknownValue('logic', String(name), LOGICS));
  return logic;
}

export function readDomain(name: string): Domain {
  return choose('domain', SHORT_DOMAINS.get(String(name).toLowerCase()) ?? name, DOMAINS);
}

/** Validates the options, and leaves out those that are not given. */
export function readSemantics(options: SemanticsOptions): Partial<Semantics> {
  const { logic, modalities, domain, terms, designation, equality, assumptions } = options;
  if (modalities !== undefined && (typeof modalities !== 'object' || modalities === null)) {
    throw new UsageError('modalities must be an object that maps each index to its logic');
  }
  return {
    ...(logic !== undefined && { logic: readLogic(logic) }),
    ...(modalities !== undefined && {
      modalities: Object.fromEntries(
        Object.entries(modalities).map(([index, name]) => [index, readLogic(name)]),
      ),
    }),
    ...(domain !== undefined && { domain: readDomain(domain) }),
    ...(terms !== undefined && { terms: choose('kind of terms', terms, ['local', 'global']) }),
    ...(designation !== undefined && {
      designation: choose('designation', designation, ['rigid', 'flexible']),
    }),
    ...(equality !== undefined && { equality: choose('equality', equality, ['identity', 'uninterpreted']) }),
    ...(assumptions !== undefined && {
      assumptions: choose('kind of assumptions', assumptions, ['stated', 'local', 'global']),
    }),
  };
}

/** Whether every theorem under `weaker` domains is one under `stronger` domains. */
export function isWeakerDomain(weaker: Domain, stronger: Domain): boolean {
  return weaker === stronger || weaker === 'varying' || stronger === 'constant';
}

export function describeLogic({ logic, modalities }: Pick<Semantics, 'logic' | 'modalities'>): string {
  const entries = Object.entries(modalities);
  if (entries.length === 0) return logic;
  return `the multimodal logic (${entries.map(([index, own]) => `${index || 'no index'}: ${own}`).join(', ')})`;
}

/** For example "S4 with varying domains and global terms". Default settings go unsaid. */
export function describeSemantics(semantics: Semantics): string {
  const settings = (['terms', 'designation', 'equality', 'assumptions'] as const)
    .filter((key) => semantics[key] !== DEFAULT_SEMANTICS[key])
    .map((key) => `${semantics[key]} ${key}`);
  return `${describeLogic(semantics)} with ${[`${semantics.domain} domains`, ...settings].join(' and ')}`;
}
