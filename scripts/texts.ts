// npm run texts [-- [--json | --tidy] PATH…]: lists the texts under these paths that a Chinese user would not get.
// --json prints the missing ones as a catalog to fill in. --tidy removes unused and repeated entries from catalogs.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readCatalog, textFaults } from './texts/faults';

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' }, tidy: { type: 'boolean' } },
  allowPositionals: true,
});
const paths = positionals.length > 0 ? positionals : ['src'];
const faults = textFaults().filter(({ file }) => paths.some((path) => file.startsWith(path)));

if (values.json) {
  const missing = faults.filter(({ kind }) => kind === 'missing').map(({ text }) => [text, '']);
  console.log(JSON.stringify(Object.fromEntries(missing), null, 2));
} else {
  for (const { kind, file, text, message } of faults) {
    if (values.tidy && (kind === 'unused' || kind === 'repeated')) {
      const catalog = readCatalog(file);
      delete catalog[text];
      writeFileSync(file, `${JSON.stringify(catalog, null, 2)}\n`);
    } else {
      console.log(`${file}: ${JSON.stringify(text)} ${message}`);
      process.exitCode = 1;
    }
  }
}
