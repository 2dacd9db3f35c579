import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { t } from '../i18n';
import { decimalsFor, fixed } from './format';
import { nextSort, shownValue, sorted, type Sort, type SortValue } from './sorting';

export interface Column<Row> {
  header: string;
  unit?: string;
  numeric?: boolean;
  /** Left out of a narrow window. */
  minor?: boolean;
  /** Neighbors with the same group share a heading above their own. */
  group?: string;
  cell(row: Row, index: number): ReactNode;
  total?: ReactNode;
  /** What a sortable table sorts by, where that is not the text of the cell. */
  sortBy?(row: Row): SortValue;
  /** The name of the server's order by this column. */
  order?: string;
}

/** A column of numbers with a fixed count of decimals. */
export function numberColumn<Row>(
  header: string,
  unit: string | undefined,
  value: (row: Row) => number | null | undefined,
  decimals: number,
): Column<Row> {
  return { header, unit, numeric: true, cell: (row) => fixed(value(row), decimals), sortBy: value };
}

/** The decimals that line a column up and give its largest value so many digits. */
export function columnDecimals(values: (number | null | undefined)[], digits = 4): number {
  return decimalsFor(Math.max(0, ...values.map((value) => Math.abs(value ?? 0))), digits);
}

interface TableProps<Row> {
  label: string;
  columns: (Column<NoInfer<Row>> | false)[];
  rows: Row[];
  /** Makes the rows a list to pick from, by click or by arrow keys. */
  picking?: { picked?: Row; onPick(row: Row): void };
  /** Keeps a long table short, with its header in sight. */
  scroll?: boolean;
  rowClass?(row: Row): string | undefined;
  /** A click on a header sorts the rows. */
  sortable?: boolean;
  /** For rows that the server sorts, by the columns that have an `order`. */
  sorting?: { sort?: Sort; onSort(sort: Sort | undefined): void };
}

function classOf<Row>({ numeric, minor }: Column<Row>): string {
  return `${numeric ? 'numeric' : ''} ${minor ? 'minor' : ''}`;
}

function GroupHeadings<Row>({ columns }: { columns: Column<Row>[] }): ReactNode {
  const starts = columns.flatMap(({ group }, index) =>
    index === 0 || group !== columns[index - 1].group ? index : [],
  );
  return (
    <tr>
      {starts.map((start, index) => {
        const { group } = columns[start];
        const Cell = group ? 'th' : 'td';
        return (
          <Cell key={start} colSpan={(starts[index + 1] ?? columns.length) - start} className={group && 'group'}>
            {group}
          </Cell>
        );
      })}
    </tr>
  );
}

/** The rows in their order, and the header cells that change it. */
function useSorting<Row>({ rows, sortable, sorting }: TableProps<Row>, columns: Column<Row>[]): [Row[], ReactNode] {
  const [ownSort, setOwnSort] = useState<Sort>();
  const { sort, onSort } = sorting ?? { sort: ownSort, onSort: setOwnSort };
  const valueOf = ({ sortBy, cell, numeric }: Column<Row>, row: Row, index: number): SortValue =>
    sortBy ? sortBy(row) : shownValue(cell(row, index), numeric);
  const sorts = (column: Column<Row>): boolean =>
    !!sortable && !!column.header && rows.length > 1 && rows.some((row, index) => valueOf(column, row, index) != null);

  const headers = columns.map((column, index) => {
    const by = sorting ? column.order : sorts(column) && String(index);
    const direction = sort?.reverse ? 'descending' : 'ascending';
    const heading = (
      <>
        {column.header} {column.unit && <span className="unit">{column.unit}</span>}
      </>
    );
    return (
      <th key={index} scope="col" className={classOf(column)} aria-sort={by && by === sort?.by ? direction : undefined}>
        {by ? (
          <button type="button" className="sort" onClick={() => onSort(nextSort(sort, by))}>
            {heading}
          </button>
        ) : (
          heading
        )}
      </th>
    );
  });
  const column = ownSort && columns.at(Number(ownSort.by));
  if (!column) return [rows, headers];
  const values = rows.map((row, index) => valueOf(column, row, index));
  return [sorted(rows, values, ownSort.reverse), headers];
}

export function Table<Row>(props: TableProps<Row>): ReactNode {
  const { label, picking, scroll, rowClass } = props;
  const columns = props.columns.filter((column) => column !== false);
  const [rows, headers] = useSorting(props, columns);
  const frame = useRef<HTMLDivElement>(null);
  const pickedIndex = picking?.picked ? rows.indexOf(picking.picked) : -1;

  // Only the frame scrolls: the page stays where it is when a point on a chart is clicked.
  useEffect(() => {
    const box = frame.current;
    const row = box?.querySelector<HTMLElement>('.picked');
    if (!box || !row) return;
    const top = row.offsetTop - box.scrollTop;
    if (top < 2 * row.offsetHeight || top > box.clientHeight - row.offsetHeight)
      box.scrollTop += top - box.clientHeight / 2;
  }, [pickedIndex]);

  function onKeyDown(event: KeyboardEvent): void {
    const targets = { ArrowUp: pickedIndex - 1, ArrowDown: pickedIndex + 1, Home: 0, End: rows.length - 1 };
    const target = targets[event.key as keyof typeof targets];
    if (!picking || target === undefined || event.target !== event.currentTarget) return;
    event.preventDefault();
    if (rows[target]) picking.onPick(rows[target]);
  }

  const cells = (content: (column: Column<Row>) => ReactNode): ReactNode =>
    columns.map((column, index) => (
      <td key={index} className={classOf(column)}>
        {content(column)}
      </td>
    ));

  return (
    <div
      ref={frame}
      className={`table-frame ${scroll ? 'scroll' : ''} ${picking ? 'picking' : ''}`}
      role="group"
      aria-label={picking ? t('{{label}}. The arrow keys pick a row.', { label }) : label}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <table aria-label={label}>
        <thead>
          {columns.some(({ group }) => group) && <GroupHeadings columns={columns} />}
          <tr>{headers}</tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr
              key={(row as { id?: string }).id ?? index}
              className={index === pickedIndex ? 'picked' : rowClass?.(row)}
              aria-current={index === pickedIndex || undefined}
              onClick={picking && (() => picking.onPick(row))}
            >
              {cells((column) => column.cell(row, index))}
            </tr>
          ))}
        </tbody>
        {columns.some(({ total }) => !!total) && (
          <tfoot>
            <tr>{cells(({ total }) => total)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
