// Generates the parsers and bundles the command line, the library and the worker into dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

function runTool(tool, args) {
  return execFileSync(process.execPath, [require.resolve(tool), ...args], { encoding: 'utf8' });
}

/** The bundle holds other people's code, so it carries their licences. */
function licencesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
  );
  return [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
}

mkdirSync('src/parse/generated', { recursive: true });
for (const grammar of ['tptp', 'mleancop']) {
  const parser = runTool('nearley/bin/nearleyc.js', [`grammars/${grammar}.ne`]);
  writeFileSync(`src/parse/generated/${grammar}.ts`, `// @ts-nocheck\n${parser}`);
}

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: { m2c: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/portfolio/worker.ts' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies),
  define: { M2C_VERSION: JSON.stringify(version) },
  // The bundled CommonJS packages require Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  metafile: true,
});
chmodSync('dist/m2c.js', 0o755);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(Object.keys(metafile.inputs)).join('\n\n'));

if (process.argv.includes('--types')) {
  runTool('typescript/bin/tsc', [
    '--declaration',
    '--emitDeclarationOnly',
    '--noCheck',
    '--outDir',
    'dist/types',
  ]);
}
