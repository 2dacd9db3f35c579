import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { fixed, plain, signed } from '../ui/format';
import { Badge } from '../ui/layout';
import { columnDecimals, Table } from '../ui/table';
import { hasExtraCurrent } from './layer-table';

type Margin = SheetFragment['margins'][number];

/** A figure that is bounded on both sides has one row, which goes by its nearer limit. */
function rowsOf(margins: Margin[]): (Margin & { bounds: string })[] {
  return [...new Set(margins.map(({ label }) => label))].map((label) => {
    const own = margins.filter((margin) => margin.label === label);
    const [nearest] = own.toSorted((a, b) => a.margin - b.margin);
    const bounds =
      own.length > 1
        ? own.map(({ allowed }) => signed(plain(allowed))).join(' … ')
        : `${nearest.limit.startsWith('min') ? '≥' : '≤'} ${plain(nearest.allowed)}`;
    return { ...nearest, bounds };
  });
}

/** Enough digits that a broken limit never shows a margin of 0. A figure without a unit is a count. */
function digits(value: number, { allowed, actual, margin, met, unit }: Margin): string {
  const usual = unit ? Math.max(1, Math.min(3, columnDecimals([allowed, actual], 3))) : 0;
  return fixed(value, met ? usual : Math.max(usual, columnDecimals([margin], 1)));
}

function State({ met, binding }: Margin): ReactNode {
  if (!met) return <Badge tone="bad">{t('Broken')}</Badge>;
  return binding ? <Badge tone="info">{t('Binds')}</Badge> : <Badge tone="good">{t('Met')}</Badge>;
}

/** The limits that are met with so little room that they hold the design. */
export function bindingLimits({ margins }: SheetFragment): string[] {
  return rowsOf(margins).flatMap(({ label, met, binding }) => (met && binding ? label : []));
}

export function Margins({ sheet }: { sheet: SheetFragment }): ReactNode {
  const notes = [
    hasExtraCurrent(sheet) && t('Temperatures, current densities and voltages include harmonics and overload.'),
    sheet.asBuilt && t('Rises are as built.'),
    sheet.set && t('Each figure is that of the worst phase.'),
  ].filter(Boolean);
  return (
    <>
      <Table
        label={t('Margins to the limits')}
        rows={rowsOf(sheet.margins)}
        columns={[
          {
            header: t('Quantity##physical'),
            cell: ({ label, unit }) => (
              <>
                {label} <span className="unit">{unit}</span>
              </>
            ),
          },
          { header: t('Actual'), numeric: true, cell: (row) => digits(row.actual, row) },
          { header: t('Limit'), numeric: true, cell: ({ bounds }) => bounds },
          { header: t('Margin'), numeric: true, cell: (row) => digits(row.margin, row) },
          { header: t('State'), cell: (row) => <State {...row} /> },
        ]}
      />
      {notes.length > 0 && <p className="table-note">{notes.join(' ')}</p>}
    </>
  );
}
