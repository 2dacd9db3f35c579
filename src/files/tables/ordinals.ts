import { plainText } from '../plain-text';

const CHINESE_DIGITS = '一二三四五六七八九';
const CHINESE = /^[^\d]{0,6}?([一二三四五六七八九]?十[一二三四五六七八九]?|[一二三四五六七八九])[^\d]{0,4}$/u;
const ROMAN = /^(?:\D{0,20}[\s.]|\p{Script=Han}{1,4})?(?=[IVX])(X{0,3})(IX|IV|V?I{0,3})$/u;
const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
const ARABIC = /^(?:[^\d-]{0,20}\d{1,4}\s?[-/.,]|[^\d-]{0,20}|\p{L}{1,20}-)\s?(\d{1,6})\D{0,20}$/u;

/** The number in "3", "3.0", "No. 3", "III", "第三层" or, for layer 3 of encapsulation 2, "2-3" and "2.3". */
export function ordinalOf(written: string): number | undefined {
  const text = plainText(written).replace(/(?<=\d)[.,]0+$/, '');
  const digits = ARABIC.exec(text)?.[1];
  if (digits !== undefined) return Number(digits);
  const roman = ROMAN.exec(text);
  if (roman) return 10 * roman[1].length + ROMAN_UNITS.indexOf(roman[2]);
  const [tens, units] = CHINESE.exec(text)?.[1].split('十') ?? [];
  const digit = (character: string): number => (character === '' ? 0 : CHINESE_DIGITS.indexOf(character) + 1);
  if (tens === undefined) return undefined;
  return units === undefined ? digit(tens) : 10 * (digit(tens) || 1) + digit(units);
}
