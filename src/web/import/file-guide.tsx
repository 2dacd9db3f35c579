import type { ReactNode } from 'react';
import { Empty } from '../ui/states';
import { Table } from '../ui/table';

const COLUMNS = [
  { header: 'Encapsulation' },
  { header: 'Wire diameter', unit: 'mm' },
  { header: 'Mean diameter', unit: 'mm' },
  { header: 'Turns' },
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
      <Empty title="No preview yet">
        A file is checked and computed first, and nothing is stored until you confirm. These columns are enough. Height,
        Strands and Design are read too, as is any sheet that Aircore has exported.
      </Empty>
      <Table
        label="An example of a file"
        rows={ROWS}
        columns={COLUMNS.map((column, index) => ({ ...column, numeric: true, cell: (row: string[]) => row[index] }))}
      />
    </>
  );
}
