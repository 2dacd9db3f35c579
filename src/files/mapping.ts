// What a user says of a file's columns and rows, where the reader does not understand them or takes them wrongly.
import { badInput, limitExceeded } from '../errors';
import { squeeze } from './plain-text';
import { quote } from './problems';
import { WIRE_DIAMETER } from './terms/layer-terms';
import { MEANINGS, WOUND } from './terms/vocabularies';
import { hasWrongUnit, type Label, type Term, type Vocabulary } from './terms/vocabulary';

/** It holds where all that it gives fits. A header also fits a label that stands beside a value. */
export interface ColumnRule {
  header?: string | null;
  /** Its letter; in a transposed table, its row's number. */
  column?: string | null;
  /** The key of one of `MEANINGS`, or `IGNORED`. Omitted: as it is read without the rule. */
  meaning?: string | null;
  unit?: string | null;
}

/** A row to leave out. It is found by all that the rule gives. */
export interface RowRule {
  fileName?: string | null;
  sheet?: string | null;
  row?: number | null;
  /** That of its first filled cell. */
  text?: string | null;
}

export interface Mapping {
  columns?: ColumnRule[] | null;
  leftOutRows?: RowRule[] | null;
}

export const IGNORED = 'ignored';
const MAX_RULES = 200;
const MAX_RULE_TEXT = 200;

export function meaningOf(name: string): Term | undefined {
  return MEANINGS.find(({ key, label }) =>
    [key, key.split('.').at(-1) ?? '', label].some((own) => squeeze(own) === squeeze(name)),
  );
}

const OTHER_UNITS: Partial<Record<string, string[]>> = {
  mm: ['cm', 'm', 'in', 'mils'],
  V: ['kV'],
  A: ['kA'],
  mH: ['H', 'µH'],
  kvar: ['Mvar'],
  kg: ['lb'],
};

export function listMeanings(): { key: string; label: string; isWound: boolean; units: string[] }[] {
  return MEANINGS.map((term) => ({
    key: term.key,
    label: term.label,
    isWound: WOUND.includes(term.standsFor?.term ?? term),
    units: term.unit ? [term.unit, ...(OTHER_UNITS[term.unit] ?? []), ...(term === WIRE_DIAMETER ? ['AWG'] : [])] : [],
  }));
}

function checkTexts(field: string, rule: ColumnRule | RowRule): void {
  for (const [name, text] of Object.entries(rule)) {
    if (typeof text !== 'string') continue;
    if (text.length > MAX_RULE_TEXT)
      throw limitExceeded(`${field}.${name}`, 'is longer than {{max}} characters.', { max: MAX_RULE_TEXT });
    if (/[\0\p{Cs}]/u.test(text)) throw badInput(`${field}.${name}`, 'holds a character that cannot be stored.');
  }
}

function checkColumnRule(field: string, rule: ColumnRule): ColumnRule {
  const { header, column, meaning, unit } = rule;
  checkTexts(field, rule);
  if (!header?.trim() && !column) throw badInput(field, 'names no column. Give its header or its letter.');
  if (column && !/^([a-z]{1,2}|\d{1,7})$/i.test(column)) {
    throw badInput(`${field}.column`, 'is {{text}}. Give a letter such as D.', { text: quote(column) });
  }
  if (!meaning && !unit) throw badInput(field, 'changes nothing. Give a meaning or a unit.');
  const term = meaning && meaning !== IGNORED ? meaningOf(meaning) : undefined;
  if (meaning && meaning !== IGNORED && !term) {
    const values = { text: quote(meaning), examples: [IGNORED, ...MEANINGS.slice(0, 7).map(({ key }) => key)] };
    throw badInput(`${field}.meaning`, 'is {{text}}, which is not known. Give one such as {{examples}}.', values);
  }
  if (term && unit && hasWrongUnit({ term, unitText: unit, by: 'mapping' })) {
    throw badInput(`${field}.unit`, 'is {{text}}, which is no unit of {{meaning}}.', {
      text: quote(unit),
      meaning: term.key,
    });
  }
  return {
    header: header ?? null,
    column: column?.toUpperCase() || null,
    meaning: term?.key ?? (meaning || null),
    unit: unit || null,
  };
}

function checkRowRule(field: string, rule: RowRule): RowRule {
  const { fileName, sheet, row, text } = rule;
  checkTexts(field, rule);
  if (!(row != null && row >= 1) && !text?.trim()) throw badInput(field, 'names no row. Give its number or its text.');
  return { fileName: fileName ?? null, sheet: sheet ?? null, row: row ?? null, text: text?.trim() || null };
}

/** The rules of all the mappings, checked. Where two fit one column, the later holds. */
export function joinMappings(...mappings: (Mapping | null | undefined)[]): {
  columns: ColumnRule[];
  leftOutRows: RowRule[];
} {
  const rulesOf = <Rule>(
    name: string,
    rules: Rule[] | null | undefined,
    check: (field: string, rule: Rule) => Rule,
  ): Rule[] => {
    if (rules && rules.length > MAX_RULES)
      throw limitExceeded(`mapping.${name}`, 'has more than {{max}} rules.', { max: MAX_RULES });
    return (rules ?? []).map((rule, index) => check(`mapping.${name}[${index}]`, rule));
  };
  return {
    columns: mappings.flatMap((mapping) => rulesOf('columns', mapping?.columns, checkColumnRule)),
    leftOutRows: mappings.flatMap((mapping) => rulesOf('leftOutRows', mapping?.leftOutRows, checkRowRule)),
  };
}

/** Applies a mapping to one file. */
export class Corrections {
  private readonly used = new Set<ColumnRule>();
  private readonly columns: [rule: ColumnRule, header: string | undefined][];
  private readonly rows: [rule: RowRule, text: string | undefined][];

  constructor({ columns, leftOutRows }: Mapping, fileName: string) {
    this.columns = (columns ?? []).map((rule) => [rule, rule.header == null ? undefined : squeeze(rule.header)]);
    this.rows = (leftOutRows ?? [])
      .filter((rule) => (rule.fileName ?? fileName) === fileName)
      .map((rule) => [rule, rule.text == null ? undefined : squeeze(rule.text)]);
  }

  /** @param column Omitted for a label beside a value. */
  read(vocabulary: Vocabulary, text: string, column?: string): Label | typeof IGNORED | undefined {
    const own = vocabulary(text);
    const squeezed = this.columns.length > 0 ? squeeze(text) : '';
    const [rule] =
      this.columns.findLast(
        ([each, header]) => (header ?? squeezed) === squeezed && (each.column ?? column) === column,
      ) ?? [];
    if (!rule) return own;
    this.used.add(rule);
    if (rule.meaning === IGNORED) return IGNORED;
    const term = rule.meaning ? meaningOf(rule.meaning) : own?.term;
    if (!term) return undefined;
    // A header that is not understood may still end in a unit that is.
    const written = own?.unitText ?? /[([/,]\s*([^()[\]/,]+)[)\]]?\s*$/.exec(text)?.[1];
    const label: Label = { term, unitText: rule.unit ?? written, by: 'mapping', metal: own?.metal };
    return rule.unit || !hasWrongUnit(label) ? label : { ...label, unitText: undefined };
  }

  leavesOut(sheet: string | undefined, row: number | undefined, text: string): boolean {
    return this.rows.some(
      ([rule, own]) =>
        (rule.sheet ?? sheet) === sheet && (rule.row ?? row) === row && (own === undefined || own === squeeze(text)),
    );
  }

  /** The rules that fitted nothing. */
  unused(): ColumnRule[] {
    const idOf = ({ header, column }: ColumnRule): string => `${squeeze(header ?? '')}:${column}`;
    const used = new Set([...this.used].map(idOf));
    return this.columns.map(([rule]) => rule).filter((rule) => !used.has(idOf(rule)));
  }
}
