import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { decimalsFor, fixed } from './format';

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
}

/** A column of numbers with a fixed count of decimals. */
export function numberColumn<Row>(
  header: string,
  unit: string | undefined,
  value: (row: Row) => number | null | undefined,
  decimals: number,
): Column<Row> {
  return { header, unit, numeric: true, cell: (row) => fixed(value(row), decimals) };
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

export function Table<Row>({ label, rows, picking, scroll, rowClass, ...props }: TableProps<Row>): ReactNode {
  const columns = props.columns.filter((column) => column !== false);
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
      aria-label={picking ? `${label}. The arrow keys pick a row.` : label}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <table aria-label={label}>
        <thead>
          {columns.some(({ group }) => group) && <GroupHeadings columns={columns} />}
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" className={classOf(column)}>
                {column.header} {column.unit && <span className="unit">{column.unit}</span>}
              </th>
            ))}
          </tr>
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
