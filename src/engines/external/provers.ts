import type { ExternalName } from '../names.js';

export interface Mode {
  readonly name: string;
  /** Its part of the time that external provers get. */
  readonly share: number;
  readonly args: readonly string[];
}

export interface Prover {
  readonly title: string;
  readonly executable: string;
  readonly variable: string;
  readonly installation: string;
  readonly modes: readonly Mode[];
  readonly proofArgs: readonly string[];
  readonly versionArgs: readonly string[];
  /** The arguments that every run has. m2c keeps the deadline; this limit only matters if m2c is killed. */
  commonArgs(backstopSeconds: number): string[];
}

export const PROVERS: Readonly<Record<ExternalName, Prover>> = {
  e: {
    title: 'E',
    executable: 'eprover',
    variable: 'M2C_E',
    installation: "install it with 'apt-get install eprover' or 'brew install eprover'",
    modes: [{ name: 'satauto', share: 4, args: ['--satauto'] }],
    proofArgs: ['--proof-object'],
    versionArgs: ['--version'],
    commonArgs: (seconds) => ['--silent', '--tstp-format', `--cpu-limit=${seconds}`, '--memory-limit=1500'],
  },
  vampire: {
    title: 'Vampire',
    executable: 'vampire',
    variable: 'M2C_VAMPIRE',
    installation: 'install a release from https://github.com/vprover/vampire',
    modes: [{ name: 'casc', share: 4, args: ['--mode', 'casc'] }],
    proofArgs: ['--proof', 'tptp', '--output_axiom_names', 'on'],
    versionArgs: ['--version'],
    commonArgs: (seconds) => ['--input_syntax', 'tptp', '-t', `${seconds}`, '-m', '1500'],
  },
  cvc5: {
    title: 'cvc5',
    executable: 'cvc5',
    variable: 'M2C_CVC5',
    installation: "install it with 'apt-get install cvc5'",
    modes: [
      { name: 'instantiation', share: 1, args: ['--full-saturate-quant'] },
      { name: 'finite models', share: 1, args: ['--finite-model-find'] },
    ],
    proofArgs: ['--dump-unsat-cores'],
    versionArgs: ['--version'],
    commonArgs: (seconds) => ['--lang=tptp', `--tlimit=${seconds * 1000}`],
  },
  spass: {
    title: 'SPASS',
    executable: 'SPASS',
    variable: 'M2C_SPASS',
    installation: "install it with 'apt-get install spass'",
    modes: [{ name: 'auto', share: 1, args: [] }],
    proofArgs: ['-DocProof'],
    versionArgs: [],
    commonArgs: (seconds) => ['-TPTP', '-Stdin', '-PGiven=0', '-PProblem=0', `-TimeLimit=${seconds}`],
  },
};
