import { createElement, Fragment, type ReactNode } from 'react';
import type { Language, Translate } from '../../i18n/phrase';
import { createTranslator, type Catalog } from '../../i18n/translator';

export { msg, type Language } from '../../i18n/phrase';

let current: Language = 'en';
let translate = createTranslator(current);

/** Called once, before the first view is drawn. */
export function speak(language: Language, catalogs: Catalog[]): void {
  current = language;
  translate = createTranslator(language, catalogs);
}

export function language(): Language {
  return current;
}

/** A text in the user's language. `Phrase` describes the template. */
export const t: Translate = (text, values) => translate(text, values);

/** A table of templates marked with `msg`, such as an enumeration's names. Each is worded when it is read. */
export function worded<Key extends string>(templates: Record<Key, string>): Record<Key, string> {
  const getters = Object.entries<string>(templates).map(([key, text]) => [
    key,
    { enumerable: true, get: () => t(text) },
  ]);
  return Object.defineProperties({} as Record<Key, string>, Object.fromEntries(getters));
}

/** As `t`, for a sentence whose values are elements, such as links. */
export function rich(template: string, values: Record<string, ReactNode>): ReactNode {
  const marks = Object.keys(values).map((name) => [name, name === 'count' ? values[name] : `\0${name}\0`]);
  const parts = t(template, Object.fromEntries(marks)).split('\0');
  return createElement(Fragment, null, ...parts.map((part, index) => (index % 2 ? values[part] : part)));
}
