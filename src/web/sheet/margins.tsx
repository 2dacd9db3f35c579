import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { fixed, plain } from '../ui/format';
import { Badge } from '../ui/layout';
import { columnDecimals, Table } from '../ui/table';

type Margin = SheetFragment['margins'][number];

/** Enough digits that a broken limit never shows a margin of 0. */
function digits(value: number, { allowed, actual, margin, met }: Margin): string {
  const usual = Math.max(1, Math.min(3, columnDecimals([allowed, actual], 3)));
  return fixed(value, met ? usual : Math.max(usual, columnDecimals([margin], 1)));
}

export function Margins({ sheet }: { sheet: SheetFragment }): ReactNode {
  return (
    <Table
      label="Margins to the limits"
      rows={sheet.margins}
      columns={[
        {
          header: 'Quantity',
          cell: ({ label, unit }) => (
            <>
              {label} <span className="unit">{unit}</span>
            </>
          ),
        },
        { header: 'Actual', numeric: true, cell: (row) => digits(row.actual, row) },
        {
          header: 'Limit',
          numeric: true,
          cell: ({ limit, allowed }) => `${limit.startsWith('min') ? '≥' : '≤'} ${plain(allowed)}`,
        },
        { header: 'Margin', numeric: true, cell: (row) => digits(row.margin, row) },
        { header: 'State', cell: ({ met }) => <Badge tone={met ? 'good' : 'bad'}>{met ? 'Met' : 'Broken'}</Badge> },
      ]}
    />
  );
}
