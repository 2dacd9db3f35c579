import { createInstance } from 'i18next';
import type { Language, Translate, Value } from './phrase';

/** Translations by their English template. */
export type Catalog = Record<string, string>;

const COMMAS: Record<Language, string> = { en: ', ', 'zh-CN': '、' };

/** The English forms of a template, for one and for many. */
export function englishForms(template: string): string[] {
  return template.replace(/##[a-z ]+$/, '').split('|');
}

/** A text that the catalogs lack is given in English. */
export function createTranslator(language: Language, catalogs: Catalog[] = []): Translate {
  const catalog: Catalog = Object.assign({}, ...catalogs);
  const i18next = createInstance();
  void i18next.init({
    lng: language,
    fallbackLng: false,
    resources: { [language]: { translation: catalog } },
    initAsync: false,
    keySeparator: false,
    nsSeparator: false,
    // React escapes for pages, and the writers of files for theirs.
    interpolation: { escapeValue: false },
  });

  function worded(value: Value): string {
    if (value == null) return '';
    if (typeof value !== 'object') return String(value);
    return 'template' in value ? translate(value) : value.map(worded).join(COMMAS[language]);
  }

  const translate: Translate = (text, given) => {
    const { template, values } = typeof text === 'string' ? { template: text, values: given } : text;
    // Without values it may be a finished sentence with a user's text in it, so no mark in it is read.
    if (!values) return Object.hasOwn(catalog, template) ? catalog[template] : template.replace(/##[a-z ]+$/, '');
    const [one, many = one] = englishForms(template);
    const replace = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, hide(worded(value))]));
    const count = values.count === undefined ? undefined : Number(values.count);
    return i18next.t(template, { replace, count, defaultValue: many, defaultValue_one: one }).replaceAll(BRACE, '{');
  };
  return translate;
}

/** A noncharacter. It stands for `{` in values, or a name such as "{{b}}" would take the place of the value b. */
const BRACE = '\ufdd0';

function hide(value: string): string {
  return value.replaceAll('{', BRACE);
}
