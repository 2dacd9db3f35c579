import type { Phrase } from '../../i18n';

export type FindingValues = Record<string, number | string | number[]>;

/** Something to tell a reader, as data. It is stored so, and put into words only where it is shown. */
export interface Finding<Code extends string = string, Values = FindingValues> {
  code: Code;
  values: Values;
}

/** For each code, what makes its words from its values. A code that was ever stored stays, with its meaning. */
export type Wordings<Words = Phrase> = Record<string, (values: never) => Words>;

/** The findings that a table has words for. */
export type FindingOf<Table extends Wordings<unknown>> = {
  [Code in keyof Table & string]: Finding<Code, Parameters<Table[Code]> extends [infer Values] ? Values : NoValues>;
}[keyof Table & string];

type NoValues = Record<string, never>;

export function wordsOf<Words>(table: Wordings<Words>, { code, values }: Finding<string, object>): Words {
  return table[code](values as never);
}

/** One of its three forms is set. */
export interface NamedValue {
  name: string;
  number: number | null;
  numbers: number[] | null;
  text: string | null;
}

export type Served<Found> = Omit<Found, 'values'> & { values: NamedValue[] };

/** With its values as a list, since GraphQL has no maps. */
export function served<Found extends { values: Partial<FindingValues> }>(finding: Found): Served<Found> {
  const values = Object.entries(finding.values).map(([name, value]) => ({
    name,
    number: typeof value === 'number' ? value : null,
    numbers: Array.isArray(value) ? value : null,
    text: typeof value === 'string' ? value : null,
  }));
  return { ...finding, values };
}
