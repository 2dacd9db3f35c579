/**
 * A spreadsheet program runs a CSV field that starts with one of = + - @ as a formula, unless an apostrophe leads it.
 * Text that already starts with apostrophes before such a sign gets one more, so that the guard can always be undone.
 */
const FORMULA_START = /^'*[=+\-@＝＋－＠\t\r]/;

export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}
