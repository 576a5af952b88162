import { extname } from 'node:path';
import { Expectations } from '../batch/expectations.js';
import { type BatchRecord, readRecords } from '../batch/records.js';
import { latest, recordsCsv, seriesOf, summaryText, wrongVerdicts } from '../batch/summary.js';
import { oneLine } from '../logic/names.js';
import { choose } from '../logic/suggest.js';
import { plot } from '../render/plot.js';
import { deliver, protectInputs } from './output.js';
import { complain, EXIT } from './terminal.js';

interface Options {
  readonly format?: string;
  readonly expect?: string;
  readonly output?: string;
}

const FORMATS = ['table', 'csv', 'svg'] as const;

export function run(files: readonly string[], options: Options): void {
  const byExtension = FORMATS.find((name) => `.${name}` === extname(options.output ?? '').toLowerCase());
  const format = choose('format', options.format ?? byExtension ?? 'table', FORMATS);
  protectInputs([options.output], [...files, options.expect]);
  const expectations = options.expect === undefined ? undefined : new Expectations(options.expect);
  const records = latest(files.flatMap((file) => readRecords(file).records));
  reportWrongVerdicts(records, expectations);
  const longest = records.reduce((most, { timeLimit, seconds }) => Math.max(most, timeLimit ?? seconds), 0);
  if (format === 'svg') deliver(options.output, plot(seriesOf(records), longest));
  else deliver(options.output, format === 'csv' ? recordsCsv(records) : summaryText(records, expectations));
}

export function reportWrongVerdicts(records: readonly BatchRecord[], expectations?: Expectations): void {
  for (const wrong of wrongVerdicts(records, expectations)) {
    complain(oneLine(`wrong verdict: ${wrong}`));
    process.exitCode = EXIT.noAnswer;
  }
}
