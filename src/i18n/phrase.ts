export const LANGUAGES = ['en', 'zh-CN'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The HTTP header, and the WebSocket's connection parameter, in which a client names its language. */
export const LANGUAGE_HEADER = 'aircore-language';

/** A list is joined with the language's comma. Any other string is shown as it is. */
export type Value = string | number | boolean | null | undefined | Phrase | readonly Value[];
export type Values = Readonly<Record<string, Value>>;

/** A text whose reader's language is not known yet. It is plain data, so it can pass between threads. */
export interface Phrase {
  /**
   * The English text, which is also the key in the catalogs. `{{name}}` stands for a value. `one|many` chooses by the
   * value `count`. An ending such as `##verb` is never shown: it parts two meanings of one English word.
   */
  template: string;
  values?: Values;
}

export type Translate = (text: string | Phrase, values?: Values) => string;

export function phrase(template: string, values?: Values): Phrase {
  return { template, values };
}

/** Marks a template in a constant table, so that `npm run texts` finds it. Pass it to `t` where it is shown. */
export function msg<Template extends string>(template: Template): Template {
  return template;
}

/** The first of these language tags that is offered. Every kind of Chinese gets the simplified one. */
export function chooseLanguage(...tags: unknown[]): Language {
  const offered = tags.find((tag) => typeof tag === 'string' && /^(en|zh)([-_]|$)/i.test(tag));
  return /^zh/i.test(String(offered)) ? 'zh-CN' : 'en';
}
