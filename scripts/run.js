// Runs a script that imports the TypeScript sources: node scripts/run.js scripts/NAME.js [ARGUMENTS]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const [script, ...args] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'm2c-'));
const outfile = join(folder, 'script.cjs');
buildSync({ entryPoints: [script], outfile, bundle: true, platform: 'node', logLevel: 'error' });
process.exitCode = spawnSync(process.execPath, [outfile, ...args], { stdio: 'inherit' }).status ?? 1;
rmSync(folder, { recursive: true });
