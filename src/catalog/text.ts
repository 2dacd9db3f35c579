import { badInput, limitExceeded } from '../errors';

export const MAX_NAME_LENGTH = 200;
export const MAX_NOTE_LENGTH = 10_000;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** Refuses what PostgreSQL cannot store, or would store changed. */
export function checkText(field: string, text: string, maxLength: number): string {
  if (text.length > maxLength) {
    throw limitExceeded(field, 'has {{length}} characters. Shorten it to {{max}} or fewer.', {
      length: text.length,
      max: maxLength,
    });
  }
  if (text.includes('\0')) throw badInput(field, 'holds a NUL character. Remove it.');
  if (/\p{Surrogate}/u.test(text)) {
    throw badInput(field, 'holds half of a Unicode character (a lone surrogate). Remove it.');
  }
  return text;
}

/** One line of text, trimmed. */
export function cleanName(field: string, name: string): string {
  const trimmed = checkText(field, name.trim(), MAX_NAME_LENGTH);
  if (trimmed === '') throw badInput(field, 'is empty. Give a name.');
  if (/\p{Control}/u.test(trimmed)) throw badInput(field, 'holds a line break or a control character. Remove it.');
  return trimmed;
}

/** Free text, trimmed. Blank text is no text. */
export function cleanNote(field: string, note: string | null | undefined): string | null {
  return checkText(field, note?.trim() ?? '', MAX_NOTE_LENGTH) || null;
}

/**
 * The form in which texts are compared: without letter case, and with full-width letters as plain ones. It is made
 * here because what PostgreSQL folds depends on the locale of the database.
 */
export function foldCase(text: string): string {
  return text.normalize('NFKC').toUpperCase().toLowerCase().replaceAll('ς', 'σ');
}

/**
 * `foldCase` for text search, which also joins the letters that it leaves apart: İ and i, ẞ and ß. Users' names keep
 * the narrower rule, under which they were found unique.
 */
export function foldForSearch(text: string): string {
  return foldCase(text).replaceAll('ß', 'ss').replaceAll('i\u0307', 'i').normalize('NFKC');
}

/** The id in the form that the database returns. */
export function checkId(field: string, id: string): string {
  if (!UUID.test(id)) throw badInput(field, 'is not an id. Pass one that the API returned, unchanged.');
  return id.toLowerCase();
}

/** What text search looks in. The line breaks keep a match from spanning two parts. */
export function searchTextOf(...parts: (string | null | undefined)[]): string {
  return foldForSearch(parts.filter(Boolean).join('\n'));
}
