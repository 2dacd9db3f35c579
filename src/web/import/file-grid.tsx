import type { ReactNode } from 'react';
import type { CellUse, FileGridFragment, RowRole } from '../generated/graphql';
import { msg, t, worded } from '../i18n';
import { leavesOut, ruleFor, withMeaning, withRow, type Corrections, type FileRow } from './corrections';
import { MeaningChoice, type Meaning } from './meaning-choice';

const ROLES = worded<RowRole>({
  HEADER: msg('Header'),
  LAYER: msg('Layer##a row'),
  TOTAL: msg('Total'),
  NOTE: msg('Note'),
  EMPTY: msg('Unused'),
  HIDDEN: msg('Hidden'),
  LEFT_OUT: msg('Left out'),
});

const USES = worded<CellUse>({
  LABEL: msg('Label'),
  VALUE: msg('Read'),
  HARMLESS: msg('No bearing'),
  LEFT_OUT: msg('Left out'),
  NOT_UNDERSTOOD: msg('Not understood'),
});

const classOf = (use: string): string => use.toLowerCase().replace('_', '-');

interface GridProps {
  grid: FileGridFragment;
  fileName: string;
  meanings: Meaning[];
  corrections: Corrections;
  onChange(corrections: Corrections): void;
}

export function FileGrid({ grid, fileName, meanings, corrections, onChange }: GridProps): ReactNode {
  const headings = new Map(grid.headings.map((heading) => [`${heading.column}${heading.row}`, heading]));
  const letters = [...grid.rows.flatMap(({ cells }) => cells), ...grid.headings].map(({ column }) => column);
  const columns = [...new Set(letters)].sort((one, other) => one.length - other.length || (one < other ? -1 : 1));

  function rowHead(row: FileRow): ReactNode {
    const isLeftOut = leavesOut(corrections, fileName, grid, row);
    const isSkipped = ['TOTAL', 'EMPTY', 'HIDDEN', 'LEFT_OUT'].includes(row.role ?? '');
    return (
      <label className="check">
        <input
          type="checkbox"
          aria-label={t('Read row {{row}}', { row: row.number })}
          checked={!isLeftOut && !isSkipped}
          disabled={!isLeftOut && isSkipped}
          onChange={({ target }) => onChange(withRow(corrections, fileName, grid, row, target.checked))}
        />
        {row.number} <span className="muted">{row.role && ROLES[row.role]}</span>
      </label>
    );
  }

  function cellAt(row: FileRow, column: string): ReactNode {
    const cell = row.cells.find((each) => each.column === column);
    const heading = headings.get(`${column}${row.number}`);
    const use = cell?.use ?? (heading && !heading.meaning && !heading.label ? 'NOT_UNDERSTOOD' : undefined);
    return (
      <td key={column} className={use && classOf(use)} title={use && USES[use]}>
        <div className="cell-text" translate="no">
          {cell?.text}
        </div>
        {heading && (
          <MeaningChoice
            heading={heading}
            rule={ruleFor(corrections, heading, grid)}
            meanings={meanings}
            onChange={(change) => onChange(withMeaning(corrections, heading, grid, change))}
          />
        )}
      </td>
    );
  }

  return (
    <>
      <div className="file-grid" role="region" aria-label={t('Cells of the file')} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t('Row')}</th>
              {columns.map((column) => (
                <th key={column} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {grid.rows.map((row) => (
              <tr key={row.number}>
                <th scope="row">{rowHead(row)}</th>
                {columns.map((column) => cellAt(row, column))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="grid-legend">
        {(['VALUE', 'NOT_UNDERSTOOD', 'LEFT_OUT', 'HARMLESS'] as const).map((use) => (
          <span key={use} className={classOf(use)}>
            {USES[use]}
          </span>
        ))}
        {grid.omittedRowCount > 0 &&
          t('{{count}} more row is not shown.|{{count}} more rows are not shown.', { count: grid.omittedRowCount })}
      </div>
    </>
  );
}
