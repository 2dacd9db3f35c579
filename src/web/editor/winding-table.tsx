import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { Field } from '../ui/fields';
import { figure, fixed } from '../ui/format';
import { attempt, readNumber } from '../ui/numbers';
import { Table } from '../ui/table';
import { encapsulationsOf, type Encapsulations, type Prefix } from './coils';
import { changeText } from './difference';
import { countIn, pathOf, stepped, turnsPath, withLayers } from './draft';
import type { Undoable } from './use-undo';

interface StepperProps {
  less: string;
  more: string;
  onStep(step: number): void;
  children: ReactNode;
}

export function Stepper({ less, more, onStep, children }: StepperProps): ReactNode {
  return (
    <div className="stepper">
      <button type="button" aria-label={less} onClick={() => onStep(-1)}>
        −
      </button>
      {children}
      <button type="button" aria-label={more} onClick={() => onStep(1)}>
        +
      </button>
    </div>
  );
}

interface Row {
  id: string;
  at: string;
  index: number;
  layer: number;
  /** Counted through the whole coil, from 1. */
  number: number;
}

interface WindingTableProps {
  draft: Undoable;
  prefix: Prefix;
  original: SheetFragment;
  /** Of the coil that is shown. */
  changed: Encapsulations;
  arms: number;
}

export function WindingTable({ draft, prefix, original, changed, arms }: WindingTableProps): ReactNode {
  const { texts } = draft;
  const rows: Row[] = [];
  for (let index = 0; index < countIn(texts, `${prefix}count`); index++) {
    const at = pathOf(prefix, index);
    for (let layer = 0; layer < countIn(texts, `${at}.count`); layer++) {
      rows.push({ id: turnsPath(at, layer), at, index, layer, number: rows.length + 1 });
    }
  }
  const layerOf = ({ index, layer }: Row, of = changed): Encapsulations[number]['layers'][number] | undefined =>
    of.at(index)?.layers.at(layer);
  const once =
    (cell: (row: Row, number: number) => ReactNode) =>
    (row: Row): ReactNode =>
      row.layer === 0 && cell(row, row.index + 1);

  const turns = ({ id, number }: Row): ReactNode => (
    <Stepper
      less={t('Layer {{number}}: an arm less', { number })}
      more={t('Layer {{number}}: an arm more', { number })}
      onStep={(step) =>
        draft.change({ [id]: stepped(attempt(() => readNumber(id, texts[id])).value ?? 1, step, arms) })
      }
    >
      <Field name={id} label={t('Turns of layer {{number}}', { number })} className="turns" />
    </Stepper>
  );
  const layers = ({ at }: Row, number: number): ReactNode => (
    <Stepper
      less={t('Encapsulation {{number}}: a layer less', { number })}
      more={t('Encapsulation {{number}}: a layer more', { number })}
      onStep={(step) => draft.change(withLayers(texts, at, step))}
    >
      {texts[`${at}.count`]}
    </Stepper>
  );
  return (
    <Table
      label={t('Winding')}
      rows={rows}
      rowClass={({ layer }) => (layer === 0 ? 'first' : 'further')}
      columns={[
        { header: t('No.'), group: t('Encapsulation'), cell: once((_, number) => number) },
        {
          header: t('Wire'),
          group: t('Encapsulation'),
          unit: 'mm',
          cell: once(({ at }, number) => (
            <Field name={`${at}.wireDiameterMm`} label={t('Wire of encapsulation {{number}}', { number })} />
          )),
        },
        {
          header: t('Strands'),
          group: t('Encapsulation'),
          cell: once(({ at }, number) => (
            <Field name={`${at}.strands`} label={t('Strands of encapsulation {{number}}', { number })} />
          )),
        },
        {
          header: t('Duct'),
          group: t('Encapsulation'),
          unit: 'mm',
          cell: once(
            ({ at }, number) =>
              number > 1 && (
                <Field name={`${at}.ductMm`} label={t('Duct inside encapsulation {{number}}', { number })} />
              ),
          ),
        },
        { header: t('Layers'), group: t('Encapsulation'), cell: once(layers) },
        { header: t('Turns'), cell: turns },
        {
          header: t('Change##noun'),
          numeric: true,
          cell: (row) => changeText(layerOf(row, encapsulationsOf(original, prefix))?.turns, layerOf(row)?.turns, 3),
        },
        { header: t('Current'), unit: 'A', numeric: true, cell: (row) => figure(layerOf(row)?.currentA) },
        {
          header: t('Density##of current'),
          unit: 'A/mm²',
          numeric: true,
          minor: true,
          cell: (row) => fixed(layerOf(row)?.currentDensityAPerMm2, 2),
        },
        {
          header: t('Rise'),
          unit: 'K',
          numeric: true,
          cell: once(({ index }) => fixed(changed.at(index)?.temperatureRiseK, 1)),
        },
      ]}
    />
  );
}
