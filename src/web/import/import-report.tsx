import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { FileProblemFragment, ImportReportFragment } from '../generated/graphql';
import { reworded } from '../specify/requirement-fields';
import { count, figure, NO_VALUE, plain } from '../ui/format';
import { Badge, Panel } from '../ui/layout';
import { ratingColumns } from '../ui/links';
import { numberColumn, Table, type Column } from '../ui/table';

type Place = Omit<FileProblemFragment, 'message'>;
type Design = ImportReportFragment['designs'][number];

const PLACE: Column<Place> = {
  header: 'Place',
  cell: ({ sheet, row, column }) =>
    [sheet, row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ') || NO_VALUE,
};

function Problems({
  title,
  note,
  problems,
}: {
  title: string;
  note: string;
  problems: FileProblemFragment[];
}): ReactNode {
  if (problems.length === 0) return null;
  const message: Column<FileProblemFragment> = {
    header: 'Finding',
    cell: (row) => <div className="text">{reworded(row.message)}</div>,
  };
  return (
    <Panel title={title} note={note} flush>
      <Table label={title} rows={problems} columns={[PLACE, message]} scroll />
    </Panel>
  );
}

const DESIGN_COLUMNS: Column<Design>[] = [
  {
    header: 'Design',
    cell: ({ name, design, isDuplicate, sheet }) => (
      <div className="text">
        {design ? <Link href={`/designs/${design.id}`}>{name}</Link> : name}{' '}
        {isDuplicate && <Badge>Already there</Badge>}
        {sheet.violations.map(({ message }) => (
          <div key={message} className="caution">
            {message}
          </div>
        ))}
      </div>
    ),
  },
  ...ratingColumns(({ sheet }: Design) => sheet.requirements.rating).slice(0, 2),
  numberColumn('Layers', undefined, ({ sheet }) => sheet.layerCount, 0),
  { header: 'Mass', unit: 'kg', numeric: true, cell: ({ sheet }) => figure(sheet.massKg) },
  { header: 'Loss', unit: 'W', numeric: true, cell: ({ sheet }) => figure(sheet.lossW) },
];

export function ImportReport({ report, action }: { report: ImportReportFragment; action: ReactNode }): ReactNode {
  const { designs, differences } = report;
  return (
    <>
      <Problems title="Errors" note="Nothing is stored until all are mended" problems={report.errors} />
      {designs.length > 0 && (
        <Panel
          title={report.stored ? 'Imported' : 'Preview'}
          note={count(designs.length, 'design')}
          actions={action}
          flush
        >
          <Table label="Designs in the file" rows={designs} columns={DESIGN_COLUMNS} scroll />
        </Panel>
      )}
      <Problems title="Warnings" note="What was assumed or left out" problems={report.warnings} />
      {differences.length > 0 && (
        <Panel title="Differences" note="The computed figures are the ones stored" flush>
          <Table
            label="Figures that differ from the file’s"
            rows={differences}
            scroll
            columns={[
              { header: 'Design', cell: ({ designName }) => <div className="text">{designName}</div> },
              PLACE,
              { header: 'Figure', cell: (row) => <div className="text">{row.figure}</div> },
              { header: 'In the file', numeric: true, cell: ({ inFile }) => plain(inFile) },
              { header: 'Computed', numeric: true, cell: ({ computed }) => figure(computed) },
            ]}
          />
        </Panel>
      )}
    </>
  );
}
