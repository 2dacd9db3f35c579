import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Language, Translate } from './phrase';
import { createTranslator, type Catalog } from './translator';

export * from './phrase';

const translators = new Map<Language, Translate>();

function catalogsOf(language: Language): Catalog[] {
  if (language === 'en') return [];
  const folder = path.join(__dirname, language);
  return readdirSync(folder).map((file) => JSON.parse(readFileSync(path.join(folder, file), 'utf8')) as Catalog);
}

/** The server's texts in a language. Its catalogs are read at the first call. */
export function translator(language: Language): Translate {
  const translate = translators.get(language) ?? createTranslator(language, catalogsOf(language));
  translators.set(language, translate);
  return translate;
}

export const english: Translate = (text, values) => translator('en')(text, values);
