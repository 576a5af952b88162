// Copies QMLTP problems with symbols renamed, statements shuffled and comments stripped, keeping the files' names.
// Usage: node scripts/scramble.js FROM TO
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const [from, to] = process.argv.slice(2);
let state = 1;
const random = () => {
  state = (state * 48271) % 2147483647;
  return state;
};

for (const name of readdirSync(from, { recursive: true })
  .filter((each) => each.endsWith('.p'))
  .sort()) {
  const names = new Map();
  const rename = (word) => names.get(word) ?? names.set(word, `s${random().toString(36)}`).get(word);
  const statements = readFileSync(join(from, name), 'latin1')
    .replace(/%.*/g, '')
    .match(/qmf\([^.]*\./g);
  const scrambled = statements
    .map((statement) =>
      statement.replace(
        /^(qmf\([^,]*,[^,]*,)([^.]*)/,
        (_, head, body) => head + body.replace(/(?<![\w#$])[a-z]\w*/g, rename),
      ),
    )
    .map((statement) => [random(), statement])
    .sort(([a], [b]) => a - b);
  mkdirSync(dirname(join(to, name)), { recursive: true });
  writeFileSync(join(to, name), scrambled.map(([, statement]) => `${statement}\n`).join(''));
}
