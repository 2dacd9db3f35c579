// An order or a shop's profile as a file: a name and its value on each line or row, or JSON.
import { UserError } from '../../errors';
import { english, phrase, translator, type Phrase } from '../../i18n';
import { statedOf } from '../../reactor/orders/stated';
import { KIND_NAMES } from '../../reactor/orders/title';
import { decodeText } from '../grids/encoding';
import type { Grid, Row } from '../grids/grid';
import { readGrids } from '../grids/read-grids';
import { plainText, squeeze } from '../plain-text';
import { quote, type Findings } from '../problems';
import { textsOf, TYPED_FIELDS, type TypedField } from './fields';

/** A term under the name that it was given by, which may fit several fields. */
export interface NamedText {
  fields: TypedField[];
  text: string;
}

/** A header row, and what an order says that no design depends on. */
const HARMLESS = new Set([
  'field',
  'term',
  'item',
  'parameter',
  'name',
  'note',
  'customer',
  'ordernumber',
  '项目',
  '参数',
  '名称',
  '备注',
  '客户',
  '订单号',
]);

/** A brace, after any byte-order mark, in UTF-8 or UTF-16. */
const JSON_START = /^[^!-~]*\{/;

function refusal(problem: Phrase): UserError {
  return new UserError('BAD_USER_INPUT', problem);
}

function namesOf({ path, label }: TypedField): string[] {
  const inGroup = path.slice(path.indexOf('.') + 1);
  return [path, inGroup, english(label), translator('zh-CN')(label)].map(squeeze);
}

/** By its path, its flag or its label. */
function fieldsNamed(name: string): TypedField[] {
  return TYPED_FIELDS.filter((field) => namesOf(field).includes(squeeze(name)));
}

function kindNamed(text: string): string | undefined {
  const languages = [english, translator('zh-CN')];
  return Object.entries(KIND_NAMES).find(([, name]) => languages.some((t) => squeeze(t(name)) === squeeze(text)))?.[0];
}

function termOf(written: string, value: string, place: Phrase): NamedText[] {
  const [, name = written, unit = ''] = /^(.+?)\s*[([]([^()[\]]+)[)\]]$/.exec(written) ?? [];
  const fields = fieldsNamed(name);
  if (fields.length === 0 && HARMLESS.has(squeeze(name))) return [];
  if (fields.length === 0) {
    throw refusal(
      phrase('{{place}}: {{name}} is no term of an order and no requirement.', { place, name: quote(written) }),
    );
  }
  const text = unit && /\d$/.test(value) && fields[0].kind !== 'harmonics' ? `${value} ${unit}` : value;
  return [{ fields, text: fields[0].path === 'order.kind' ? (kindNamed(text) ?? text) : text }];
}

/** After "name =", a comma may belong to a number. After a name in a cell of its own, it parts cells. */
function termsOfRow({ number, cells, isHidden }: Row, { separator }: Grid): NamedText[] {
  const place = phrase('Row {{number}}', { number });
  if (isHidden) throw refusal(phrase('{{place}} is hidden. Show it, or delete it.', { place }));
  if (cells.some((cell) => typeof cell === 'object')) {
    throw refusal(phrase('{{place}} has a date, an error or a formula without a result. Type its value.', { place }));
  }
  const [first = '', ...rest] = cells.filter((cell) => cell !== undefined).map((cell) => plainText(String(cell)));
  if (first.startsWith('#')) return [];
  const [, name, start] = /^([^=:]*?)\s*(?:[=:]\s*(.*))?$/s.exec(first) as RegExpExecArray;
  const between = separator === ',' && start !== undefined ? ',' : '; ';
  const value = [start, ...rest]
    .filter(Boolean)
    .map((part, index) => (index === 0 ? '' : /^[\d+-]/.test(part) ? between : ' ') + part);
  return termOf(name, value.join(''), place);
}

function textOfJson(name: string, value: unknown): string {
  if (value === null) return 'none';
  if (!Array.isArray(value)) return String(value);
  if (value.every((item) => typeof item !== 'object')) return value.join('; ');
  const isHarmonic = (item: Record<string, unknown> | null): boolean =>
    typeof (item?.order ?? item?.frequencyHz) === 'number' &&
    typeof (item?.currentA ?? item?.currentPercent) === 'number' &&
    Object.values(item ?? {}).every((part) => part === null || typeof part === 'number');
  if (value.every(isHarmonic)) return textsOf({ 'order.harmonics': value })[0].text;
  throw refusal(phrase('{{name}} holds a list that cannot be read.', { name: quote(name) }));
}

function termsOfJson(text: string): NamedText[] {
  let tree: Record<string, unknown>;
  try {
    tree = JSON.parse(text) as typeof tree;
  } catch (error) {
    throw refusal(phrase('It is no valid JSON: {{cause}}', { cause: (error as Error).message }));
  }
  const stated = statedOf(tree);
  return Object.entries(stated).flatMap(([name, value]) => {
    const [, tolerance, end] = /^(.*tolerance)\.(min|max)Percent$/.exec(name) ?? [];
    if (!tolerance) return termOf(name, textOfJson(name, value), phrase('JSON'));
    const band = ['min', 'max'].map((each) => String(stated[`${tolerance}.${each}Percent`])).join('/');
    return end === 'min' || !(`${tolerance}.minPercent` in stated) ? termOf(tolerance, band, phrase('JSON')) : [];
  });
}

/** Nothing is passed over in silence: a name that is not known is refused. Throws `UnreadableFile` too. */
export async function readOrderFile(
  content: Buffer,
  encoding: string | undefined,
  findings: Findings,
): Promise<NamedText[]> {
  if (JSON_START.test(content.toString('latin1', 0, 1000)))
    return termsOfJson((await decodeText(content, encoding, findings)).trim());
  const grids = await readGrids(content, encoding, findings);
  return grids.flatMap((grid) => grid.rows.flatMap((row) => termsOfRow(row, grid)));
}
