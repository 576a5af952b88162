import { versionOf } from '../engines/external/attempt.js';
import { locate } from '../engines/external/locate.js';
import { PROVERS } from '../engines/external/provers.js';
import { EXTERNAL_ENGINES } from '../engines/names.js';
import { table } from '../render/table.js';
import { print } from './terminal.js';

export async function run(): Promise<void> {
  const rows = await Promise.all(
    EXTERNAL_ENGINES.map(async (name) => {
      const { installation, variable } = PROVERS[name];
      const path = locate(name);
      if (!path) return [name, 'not found', `${installation}, or set ${variable}`];
      return [name, (await versionOf(name, path)) ?? 'unknown', path];
    }),
  );
  print(`${table([['engine', 'version', 'where'], ...rows]).join('\n')}\n`);
}
