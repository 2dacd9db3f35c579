import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { send } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import {
  WithdrawTestRecordDocument,
  type DesignWithHistoryFragment,
  type TestRecordFragment,
} from '../generated/graphql';
import { t } from '../i18n';
import { DialogButton } from '../ui/dialog';
import { Field } from '../ui/fields';
import { dateTime, NO_VALUE, plain } from '../ui/format';
import { Panel } from '../ui/layout';
import { Table } from '../ui/table';
import { ImportRecordsButton } from './import-dialog';
import { RecordButton } from './record-dialog';
import { Questions, resultColumns } from './results';
import './units.css';

function WithdrawButton({ record: { id, serialNumber } }: { record: TestRecordFragment }): ReactNode {
  return (
    <DialogButton
      button={t('Withdraw')}
      title={t('Withdraw the record of {{serialNumber}}', { serialNumber })}
      submit={t('Withdraw')}
      initial={{ reason: '' }}
      onSubmit={({ reason }) => send(WithdrawTestRecordDocument, { id, reason })}
    >
      <p>{t('It stays in this list, and is left out of counts and calibration.')}</p>
      <Field name="reason" label={t('Reason')} kind="lines" />
    </DialogButton>
  );
}

/** The readings before they were corrected. */
function readingsOf({ dcResistance, loss, heatRun }: TestRecordFragment): string[] {
  const read = (value: string, temperatureC: number): string =>
    t('{{value}} at {{temperature}} °C', { value, temperature: plain(temperatureC) });
  const lossText = loss && `${plain(loss.lossW)} W${loss.currentA ? `, ${plain(loss.currentA)} A` : ''}`;
  return [
    dcResistance && read(`${plain(1e3 * dcResistance.resistanceOhm)} mΩ`, dcResistance.temperatureC),
    loss && lossText && read(lossText, loss.temperatureC),
    heatRun &&
      read(t('heat run with {{current}} A', { current: plain(heatRun.currentA) }), heatRun.ambientTemperatureC),
  ].flatMap((text) => text ?? []);
}

function Remarks({ record }: { record: TestRecordFragment }): ReactNode {
  const { note, withdrawnAt, withdrawnBy, withdrawalReason, recordedBy, createdAt } = record;
  return (
    <div className="text remarks">
      {withdrawnAt ? (
        <p>
          {t('Withdrawn by {{name}}, {{time}}.', { name: withdrawnBy?.name, time: dateTime(withdrawnAt) })}{' '}
          {withdrawalReason}
        </p>
      ) : (
        <Questions results={record.results} />
      )}
      {note && <p>{note}</p>}
      <p className="muted">{[...readingsOf(record), `${recordedBy.name}, ${dateTime(createdAt)}`].join(' · ')}</p>
    </div>
  );
}

export function TestRecords({ design }: { design: DesignWithHistoryFragment }): ReactNode {
  const { testRecords: records, specification } = design;
  const mayRecord = mayAddTo(specification.project, specification);
  if (records.length === 0 && !mayRecord) return null;
  const actions = (
    <>
      {records.length > 0 && <Link href="/calibration">{t('Calibration')}</Link>}
      {mayRecord && <ImportRecordsButton designId={design.id} />}
      {mayRecord && <RecordButton design={design} />}
    </>
  );
  const note =
    records.length === 0
      ? t('No coil has been recorded yet.')
      : t(
          'Measured / computed. Resistance and loss are corrected to {{temperature}} °C, and loss to the rated current.',
          {
            temperature: plain(records[0].referenceTemperatureC),
          },
        );
  return (
    <Panel title={t('Test records')} note={note} actions={actions} className="test-records on-screen" flush>
      {records.length > 0 && (
        <Table
          label={t('Test records')}
          rows={records}
          sortable
          scroll
          rowClass={({ withdrawnAt }) => (withdrawnAt ? 'withdrawn' : undefined)}
          columns={[
            {
              header: t('Serial number'),
              cell: ({ serialNumber, middleCoil }) => (
                <div className="text">
                  {serialNumber} {middleCoil && <span className="muted">{t('Middle coil')}</span>}
                </div>
              ),
            },
            records.some(({ builtOn }) => builtOn) && {
              header: t('Built on'),
              cell: ({ builtOn }) => builtOn ?? NO_VALUE,
            },
            records.some(({ testedOn }) => testedOn) && {
              header: t('Tested on'),
              cell: ({ testedOn }) => testedOn ?? NO_VALUE,
            },
            ...resultColumns(records),
            { header: t('Remarks'), cell: (record) => <Remarks record={record} /> },
            mayRecord && {
              header: t('Action'),
              cell: (record) => !record.withdrawnAt && <WithdrawButton record={record} />,
            },
          ]}
        />
      )}
    </Panel>
  );
}
