import type { ReactNode } from 'react';
import type { ImportReportFragment } from '../generated/graphql';
import { t } from '../i18n';
import { NO_VALUE } from '../ui/format';
import { Badge, Facts, Panel } from '../ui/layout';
import { Table, type Column } from '../ui/table';

type Report = ImportReportFragment;

const isRefused = ({ errors }: Report): boolean => errors.length > 0;

/** Over the files that are not refused. */
export function totalOf(reports: Report[], name: 'newCount' | 'duplicateCount'): number {
  return reports.reduce((total, report) => total + (isRefused(report) ? 0 : report[name]), 0);
}

function Status({ report }: { report: Report }): ReactNode {
  if (isRefused(report)) return <Badge tone="bad">{t('Refused')}</Badge>;
  return report.warnings.length > 0 ? (
    <Badge tone="warning">{t('With warnings')}</Badge>
  ) : (
    <Badge tone="good">{t('Read')}</Badge>
  );
}

interface ListProps {
  reports: Report[];
  picked: number;
  onPick(index: number): void;
  action: ReactNode;
}

/** The summary of several files, and a row for each with the refused ones first. */
export function FileList({ reports, picked, onPick, action }: ListProps): ReactNode {
  const columns: Column<Report>[] = [
    { header: t('File'), cell: ({ fileName }) => <div className="text">{fileName}</div> },
    { header: t('Status'), cell: (report) => <Status report={report} /> },
    { header: t('New designs'), numeric: true, cell: (report) => (isRefused(report) ? NO_VALUE : report.newCount) },
  ];
  return (
    <Panel
      title={t('Files')}
      note={t('A refused file does not keep the others out')}
      actions={action}
      className="file-list"
      flush
    >
      <Facts
        look="strip"
        facts={[
          [t('Files'), reports.length],
          [t('Refused'), reports.filter(isRefused).length],
          [t('New designs'), totalOf(reports, 'newCount')],
          [t('Already there'), totalOf(reports, 'duplicateCount')],
        ]}
      />
      <Table
        label={t('Files')}
        rows={reports.toSorted((one, other) => Number(isRefused(other)) - Number(isRefused(one)))}
        columns={columns}
        picking={{ picked: reports[picked], onPick: (report) => onPick(reports.indexOf(report)) }}
        scroll
      />
    </Panel>
  );
}
