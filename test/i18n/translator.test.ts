import { badInput } from '../../src/errors';
import { chooseLanguage, english, phrase } from '../../src/i18n';
import { createTranslator } from '../../src/i18n/translator';

const DESIGNS = '{{count}} design|{{count}} designs';
const chinese = createTranslator('zh-CN', [
  { [DESIGNS]: '{{count}} 个方案', 'Open##verb': '打开' },
  { 'Found: {{what}}.': '找到：{{what}}。', 'is {{value}}.': '为 {{value}}。' },
]);

test('a count chooses the English form', () => {
  expect([0, 1, 2].map((count) => english(DESIGNS, { count }))).toEqual(['0 designs', '1 design', '2 designs']);
  expect(english(DESIGNS, { count: '12\u202f345' })).toBe('12\u202f345 designs');
  expect([1, 2].map((count) => chinese(DESIGNS, { count }))).toEqual(['1 个方案', '2 个方案']);
});

test('phrases and lists inside a text are worded in its language', () => {
  const found = phrase('Found: {{what}}.', { what: [phrase(DESIGNS, { count: 2 }), phrase('Open##verb'), 0] });
  expect([english(found), chinese(found)]).toEqual(['Found: 2 designs, Open, 0.', '找到：2 个方案、打开、0。']);
});

test('a text without a translation stays English', () => {
  expect(chinese('{{count}} run|{{count}} runs', { count: 2 })).toBe('2 runs');
});

test.each(['{{b}}', '$t(Open##verb)', '$& $1', '<b>', 'a|b', 'constructor'])('the name %s stays as it is', (name) => {
  expect(chinese('{{a}} {{b}}', { a: name, b: 'x' })).toBe(`${name} x`);
  expect(chinese(name)).toBe(name);
});

test('an error says in English what its phrase says in any language', () => {
  const error = badInput('first', 'is {{value}}.', { value: -1 });
  expect([error.message, chinese(error.phrase)]).toEqual(['first is -1.', 'first 为 -1。']);
});

test('the first language that is offered is chosen', () => {
  expect(chooseLanguage(null, 'de', 'zh-TW', 'en')).toBe('zh-CN');
  expect(chooseLanguage('en-GB', 'zh')).toBe('en');
  expect(chooseLanguage(undefined, 'zha')).toBe('en');
});
