import type { ReactNode } from 'react';
import { msg, t } from '../i18n';
import { Empty } from '../ui/states';
import { Table } from '../ui/table';

const COLUMNS = [
  { header: msg('Encapsulation') },
  { header: msg('Wire diameter'), unit: 'mm' },
  { header: msg('Mean diameter'), unit: 'mm' },
  { header: msg('Turns') },
];
const ROWS = [
  ['1', '3.00', '833.10', '92.5'],
  ['1', '3.00', '839.25', '90.5'],
  ['…', '…', '…', '…'],
];

/** Stands in for the preview until there is a file. */
export function FileGuide(): ReactNode {
  return (
    <>
      <Empty title={t('No preview yet')}>
        {t(
          'A file is checked and computed first, and nothing is stored until you confirm. These columns are enough. If yours are named otherwise, you can say what each one is.',
        )}
      </Empty>
      <Table
        label={t('An example of a file')}
        rows={ROWS}
        columns={COLUMNS.map((column, index) => ({
          ...column,
          header: t(column.header),
          numeric: true,
          cell: (row: string[]) => row[index],
        }))}
      />
    </>
  );
}
