import { readFileSync } from 'node:fs';
import { englishForms, type Catalog } from '../../src/i18n/translator';
import { filesUnder } from '../build/step';
import { scan, type Found } from './scan';

/** The command line, what only an operator reads, and GraphiQL's own page are in English alone. */
const ENGLISH_ONLY = /^src\/(cli|db|web\/graphiql)\/|\/environment\.ts$|\/(generated|assembly)\//;

/** The workbench and the server both read typed numbers. */
const ON_BOTH_SIDES = /^src\/files\/typed\/(number|lists)\.ts$/;

const MENDS: Record<Exclude<Found['kind'], 'template'>, string> = {
  built: 'has values pasted in; write {{name}} and pass them',
  bare: 'bypasses translation; wrap it in t() or msg()',
  early: 'runs before the language is known; use msg() here and t() where it is shown',
};

export interface Fault {
  kind: Exclude<Found['kind'], 'template'> | 'missing' | 'unused' | 'repeated' | 'wrong';
  file: string;
  text: string;
  message: string;
}

function placeholders(template: string): string {
  return [...new Set(template.match(/\{\{.*?\}\}/g))].sort().join();
}

/** Holds the texts of the workbench, or of the server, against their catalogs, which are given by file. */
export function compare(found: Found[], catalogs: Record<string, Catalog>): Fault[] {
  const faults: Fault[] = [];
  const used = new Set(found.map(({ text }) => text));
  const homes = new Map<string, string>();
  for (const [file, catalog] of Object.entries(catalogs)) {
    for (const [text, translation] of Object.entries(catalog)) {
      const home = homes.get(text);
      const add = (kind: Fault['kind'], message: string): number => faults.push({ kind, file, text, message });
      if (!used.has(text)) add('unused', 'is not used');
      else if (home) add('repeated', `is "${translation}" here, and "${catalogs[home][text]}" in ${home}`);
      else if (!translation || placeholders(translation) !== placeholders(englishForms(text).at(-1) ?? '')) {
        add('wrong', 'needs a translation with the same {{values}}');
      }
      homes.set(text, home ?? file);
    }
  }
  for (const { kind, text, file, line } of found) {
    const place = { file: `${file}:${line}`, text };
    if (kind !== 'template') faults.push({ ...place, kind, message: MENDS[kind] });
    else if (!homes.has(text) && /[a-z]/i.test(text.replace(/\{\{.*?\}\}/g, ''))) {
      faults.push({ ...place, kind: 'missing', message: 'has no translation' });
    }
  }
  return faults;
}

export function readCatalog(file: string): Catalog {
  return JSON.parse(readFileSync(file, 'utf8')) as Catalog;
}

export function textFaults(): Fault[] {
  const files = filesUnder('src').filter((file) => !ENGLISH_ONLY.test(file));
  return [true, false].flatMap((web) => {
    const own = files.filter((file) => file.startsWith('src/web/') === web || ON_BOTH_SIDES.test(file));
    const found = own.filter((file) => /\.tsx?$/.test(file)).flatMap((file) => scan(file));
    const catalogs = own.filter((file) => file.includes('/zh-CN/')).map((file) => [file, readCatalog(file)]);
    return compare(found, Object.fromEntries(catalogs));
  });
}
