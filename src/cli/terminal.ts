import { oneLine } from '../logic/names.js';

export const EXIT = { answered: 0, noAnswer: 1, badInput: 2 } as const;

const [RED, YELLOW] = [31, 33];
const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 24;

let isProgressShown = false;

/** Writes results to standard output. A reader that has gone away ends the run quietly. */
export function print(text: string): void {
  clearProgress();
  if (process.stdout.listenerCount('error') === 0) {
    process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
      if (code !== 'EPIPE') complain(`cannot write the output: ${message}`);
      process.exit(code === 'EPIPE' ? undefined : EXIT.badInput);
    });
  }
  process.stdout.write(text);
}

export function complain(message: string): void {
  say(`m2c: ${coloured('error', RED)}: ${message}`);
}

export function warn(message: string): void {
  say(`m2c: ${coloured('warning', YELLOW)}: ${oneLine(message)}`);
}

export function say(line: string): void {
  clearProgress();
  // There is nowhere left to report a failure of standard error.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
  process.stderr.write(`${line}\n`);
}

/** Redraws a progress bar, on a terminal only. */
export function showProgress(part: number, caption: string): void {
  if (!isTerminal()) return;
  const bar = '#'.repeat(Math.round(BAR_WIDTH * Math.min(1, part))).padEnd(BAR_WIDTH, '.');
  process.stderr.write(CLEAR_LINE + `[${bar}] ${caption}`.slice(0, (process.stderr.columns || 80) - 1));
  isProgressShown = true;
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

function isTerminal(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

function coloured(text: string, colour: number): string {
  return isTerminal() && !process.env.NO_COLOR ? `\x1b[${colour}m${text}\x1b[0m` : text;
}
