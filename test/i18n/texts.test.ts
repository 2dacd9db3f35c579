import { compare, textFaults } from '../../scripts/texts/faults';
import { scan } from '../../scripts/texts/scan';

test('every text has one translation, and every translation a text; npm run texts lists the same', () => {
  expect(textFaults().map(({ file, text, message }) => `${file}: "${text}" ${message}`)).toEqual([]);
});

test.each([
  ['() => t("Mass")', { Mass: '质量' }, []],
  ['() => <p className="a b">{x} kg <code>npx aircore</code></p>', {}, []],
  ['() => t(a ? "Mass" : "Loss")', { Mass: '质量' }, ['missing']],
  ['badInput("a", "is " + "wrong.")', {}, ['missing']],
  ['() => t("Mass")', { Mass: '质量', Loss: '损耗' }, ['unused']],
  ['() => t("{{a}} kg", { a })', { '{{a}} kg': '{{b}} kg' }, ['wrong']],
  ['() => t(`Mass ${a}`)', {}, ['built']],
  ['t("Mass")', { Mass: '质量' }, ['early']],
  ['<p>mass</p>', {}, ['bare']],
  ['<Field label={a ? "mass" : b} />', {}, ['bare']],
  ['const names = { RUN: "Optimized" }', {}, ['bare']],
  ['const name = `${a} designs`', {}, ['bare']],
])('%s with the catalog %j has the faults %j', (code, catalog, kinds) => {
  expect(compare(scan('src/web/page.tsx', code), { catalog }).map(({ kind }) => kind)).toEqual(kinds);
});
