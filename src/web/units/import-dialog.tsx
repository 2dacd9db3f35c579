import { useCallback, useState, type ReactNode } from 'react';
import { send, useAction } from '../api/hooks';
import { ImportTestRecordsDocument, type DecimalMark, type ImportTestRecordsMutation } from '../generated/graphql';
import { t } from '../i18n';
import { readFile } from '../import/drop-zone';
import { DialogButton } from '../ui/dialog';
import { NO_VALUE } from '../ui/format';
import { Loading, Notice, ProblemNotice } from '../ui/states';
import { Table } from '../ui/table';
import { Questions, resultColumns } from './results';

type Report = ImportTestRecordsMutation['importTestRecords'];

interface Choice {
  file?: File;
  decimalMark?: DecimalMark;
}

function Findings({ tone, problems }: { tone: 'bad' | 'warning'; problems: Report['errors'] }): ReactNode {
  const lines = problems.map(({ sheet, row, column, message }) => {
    const place = [sheet, row && t('row {{row}}', { row }), column && t('column {{column}}', { column })].filter(
      Boolean,
    );
    return place.length > 0 ? t('{{place}}: {{message}}', { place, message }) : message;
  });
  return (
    lines.length > 0 && (
      <Notice tone={tone}>
        {lines.map((line) => (
          <p key={line}>{line}</p>
        ))}
      </Notice>
    )
  );
}

function Preview({ report: { records, errors, warnings } }: { report: Report }): ReactNode {
  return (
    <>
      <Findings tone="bad" problems={errors} />
      <Findings tone="warning" problems={warnings} />
      {records.length > 0 && (
        <Table
          label={t('Records in the file')}
          rows={records}
          scroll
          columns={[
            { header: t('Serial number'), cell: ({ serialNumber }) => <div className="text">{serialNumber}</div> },
            { header: t('Built on'), cell: ({ builtOn }) => builtOn ?? NO_VALUE },
            { header: t('Tested on'), cell: ({ testedOn }) => testedOn ?? NO_VALUE },
            ...resultColumns(records),
            {
              header: t('Remarks'),
              cell: ({ duplicate, results }) => (
                <div className="text remarks">
                  {duplicate ? t('Already recorded') : <Questions results={results} />}
                </div>
              ),
            },
          ]}
        />
      )}
    </>
  );
}

/** A file is shown with its questions as soon as it is chosen, and stored only by the button. */
export function ImportRecordsButton({ designId }: { designId: string }): ReactNode {
  const [state, setState] = useState<Choice & { report?: Report }>({});
  const reading = useAction();
  const forgetOnClose = useCallback(() => () => setState({}), []);

  async function sendFile({ file, decimalMark }: Choice, dryRun: boolean): Promise<Report> {
    if (!file) throw new Error(t('Choose a file first.'));
    const input = { designId, contentBase64: (await readFile(file)).contentBase64, decimalMark, dryRun };
    return (await send(ImportTestRecordsDocument, { input })).importTestRecords;
  }
  function choose(changes: Choice): void {
    const choice = { ...state, ...changes, report: undefined };
    setState(choice);
    if (choice.file) reading.run(async () => setState({ ...choice, report: await sendFile(choice, true) }));
  }
  async function store(): Promise<void> {
    if (!(await sendFile(state, false)).stored)
      throw new Error(t('Nothing was stored. Mend the file, and choose it again.'));
  }

  return (
    <DialogButton button={t('Import records')} title={t('Import test records')} submit={t('Import')} onSubmit={store}>
      <div className="test-fields" ref={forgetOnClose}>
        <p>{t('A row for each coil, below headings such as these. Only the serial number is needed.')}</p>
        <p className="muted">
          {t(
            'Serial number, Built on, Tested on, Inductance (mH), DC resistance (mΩ), Resistance temperature (°C), Loss (W), Loss temperature (°C), Loss current (A), Rise by resistance (K), Heat run current (A), Ambient temperature (°C), Middle coil, Note',
          )}
        </p>
        <fieldset className="row" disabled={reading.busy}>
          <input
            type="file"
            aria-label={t('Spreadsheet')}
            accept=".csv,.tsv,.txt,.xlsx,.xls,.ods"
            // So that the same file can be chosen again after it has been mended.
            onClick={({ currentTarget }) => (currentTarget.value = '')}
            onChange={({ target }) => choose({ file: target.files?.[0] })}
          />
          <label className="row">
            {t('Decimal mark')}
            <select
              value={state.decimalMark ?? ''}
              onChange={({ target }) => choose({ decimalMark: (target.value || undefined) as DecimalMark | undefined })}
            >
              <option value="">{t('From the file')}</option>
              <option value="POINT">{t('Point')}</option>
              <option value="COMMA">{t('Comma')}</option>
            </select>
          </label>
        </fieldset>
        {reading.busy && <Loading />}
        <ProblemNotice problem={reading.problem} />
        {state.report && <Preview report={state.report} />}
      </div>
    </DialogButton>
  );
}
