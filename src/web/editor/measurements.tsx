// What a shop measures on a wound encapsulation, as its winding card asks, and the turns that follow.
import type { ReactNode } from 'react';
import type { CoilChangesInput, SheetFragment, WindingChangesInput } from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { Field } from '../ui/fields';
import { fixed, plain } from '../ui/format';
import { Panel } from '../ui/layout';
import { readAll, readNumber } from '../ui/numbers';
import { Table } from '../ui/table';
import { encapsulationsOf, prefixesOf, type Prefix } from './coils';
import { changeText } from './difference';
import { pathOf, readList } from './draft';

const MEASURES = ['outerCircumferenceMm', 'heightMm'];

function coilName(sheet: SheetFragment, prefix: Prefix): string | undefined {
  if (prefixesOf(sheet).length === 1) return undefined;
  return prefix ? t('Middle coil') : t('Top and bottom coil');
}

/** A correction that is corrected again begins with what was measured before. */
export function measuredTexts(sheet: SheetFragment, wound: number[]): Texts {
  const texts: Texts = {};
  for (const [coil, prefix] of prefixesOf(sheet).entries()) {
    const measured = encapsulationsOf(sheet, prefix).slice(0, wound[coil]);
    for (const [index, { outerDiameterMm, heightMm }] of measured.entries()) {
      texts[`${pathOf(prefix, index)}.outerCircumferenceMm`] = (Math.PI * outerDiameterMm).toFixed(1);
      texts[`${pathOf(prefix, index)}.heightMm`] = heightMm.toFixed(1);
    }
  }
  return texts;
}

export function woundIn(texts: Texts, sheet: SheetFragment, prefix: Prefix): number {
  const isMeasured = (_: unknown, index: number): boolean =>
    MEASURES.some((name) => texts[`${pathOf(prefix, index)}.${name}`]?.trim());
  return encapsulationsOf(sheet, prefix).findLastIndex(isMeasured) + 1;
}

export function readMeasurements(texts: Texts, sheet: SheetFragment): WindingChangesInput {
  const read = (path: string) => (): number | undefined => readNumber(path, texts[path], { unit: 'mm' });
  const coil = (prefix: Prefix): CoilChangesInput => ({
    encapsulations: readList(woundIn(texts, sheet, prefix), (index) =>
      readAll({
        outerCircumferenceMm: read(`${pathOf(prefix, index)}.outerCircumferenceMm`),
        heightMm: read(`${pathOf(prefix, index)}.heightMm`),
      }),
    ),
  });
  const prefixes = prefixesOf(sheet);
  const [outer, middle] = readList(prefixes.length, (index) => coil(prefixes[index]));
  return { ...outer, middle };
}

export function MeasurementTable({ sheet, prefix }: { sheet: SheetFragment; prefix: Prefix }): ReactNode {
  const [circumference, height] = [t('Outer circumference'), t('Height')];
  return (
    <Panel
      title={coilName(sheet, prefix) ?? t('Measurements')}
      note={t('Tape over the finished wall; height of the tallest layer')}
      className="editor measured"
      flush
    >
      <Table
        label={coilName(sheet, prefix) ?? t('Measurements')}
        rows={encapsulationsOf(sheet, prefix)}
        columns={[
          { header: t('Encap.'), cell: (_, index) => index + 1 },
          {
            header: t('Planned'),
            unit: 'mm',
            group: circumference,
            numeric: true,
            cell: (row) => fixed(Math.PI * row.outerDiameterMm, 1),
          },
          {
            header: t('Measured'),
            unit: 'mm',
            group: circumference,
            cell: (_, index) => (
              <Field
                name={`${pathOf(prefix, index)}.outerCircumferenceMm`}
                label={t('Circumference of encapsulation {{number}}', { number: index + 1 })}
              />
            ),
          },
          { header: t('Planned'), unit: 'mm', group: height, numeric: true, cell: (row) => fixed(row.heightMm, 1) },
          {
            header: t('Measured'),
            unit: 'mm',
            group: height,
            cell: (_, index) => (
              <Field
                name={`${pathOf(prefix, index)}.heightMm`}
                label={t('Height of encapsulation {{number}}', { number: index + 1 })}
              />
            ),
          },
        ]}
      />
    </Panel>
  );
}

interface NewTurnsProps {
  original: SheetFragment;
  sheet: SheetFragment;
  prefix: Prefix;
  wound: number;
}

export function NewTurns({ original, sheet, prefix, wound }: NewTurnsProps): ReactNode {
  const planned = encapsulationsOf(original, prefix);
  const rows = encapsulationsOf(sheet, prefix)
    .flatMap(({ layers }, index) =>
      layers.map((layer, place) => ({ ...layer, index, place, old: planned[index].layers[place].turns })),
    )
    .map((row, number) => ({ ...row, number: number + 1 }))
    .filter(({ index }) => index >= wound);
  if (rows.length === 0) return null;
  return (
    <Panel title={t('Turns for the rest')} note={coilName(sheet, prefix)} className="sheet" flush>
      <Table
        label={[t('Turns for the rest'), coilName(sheet, prefix)].filter(Boolean).join(', ')}
        rows={rows}
        rowClass={({ place }) => (place === 0 ? 'first' : 'further')}
        columns={[
          { header: t('Encap.'), cell: ({ index, place }) => place === 0 && index + 1 },
          { header: t('Layer'), numeric: true, cell: ({ number }) => number },
          { header: t('Planned'), numeric: true, cell: ({ old }) => fixed(old, 3) },
          { header: t('Corrected'), numeric: true, cell: ({ turns }) => <strong>{fixed(turns, 3)}</strong> },
          rows[0].extraArms != null && {
            header: t('Turns + arms'),
            numeric: true,
            cell: (row) => `${row.wholeTurns} + ${plain(row.extraArms)}`,
          },
          { header: t('Change##noun'), numeric: true, cell: ({ old, turns }) => changeText(old, turns, 3) },
          { header: t('Height'), unit: 'mm', numeric: true, cell: ({ heightMm }) => fixed(heightMm, 1) },
        ]}
      />
    </Panel>
  );
}
