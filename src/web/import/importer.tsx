import { useEffect, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { send, useAction } from '../api/hooks';
import { problemOf, type Problem } from '../api/problems';
import * as api from '../generated/graphql';
import { RATING_NAMES, RatingInputs, readRating } from '../specify/rating-inputs';
import { reworded } from '../specify/requirement-fields';
import { useSettled, type Texts } from '../ui/address';
import { Field, Form, OtherProblem } from '../ui/fields';
import { count } from '../ui/format';
import { Fold, Panel } from '../ui/layout';
import { Loading, Notice } from '../ui/states';
import { DropZone, readFile, type ChosenFile } from './drop-zone';
import { FileGuide } from './file-guide';
import { ImportReport } from './import-report';

const FIELDS = ['encoding', ...RATING_NAMES];

type Target = { projectId: string } | { specificationId: string };

interface Outcome {
  report?: api.ImportReportFragment;
  problem?: Problem;
}

async function sendFile(file: ChosenFile, texts: Texts, dryRun: boolean): Promise<api.ImportReportFragment> {
  const { specificationId, projectId, encoding, decimalMark } = texts;
  const rating = readRating(texts);
  const isRated = Object.values(rating).some((value) => value !== undefined);
  const target = specificationId ? { specificationId } : { projectId, requirements: isRated ? { rating } : null };
  const reading = { encoding: encoding?.trim() || null, decimalMark: (decimalMark || null) as api.DecimalMark | null };
  return (await send(api.ImportDesignsDocument, { input: { ...file, ...target, ...reading, dryRun } })).importDesigns;
}

export function Importer({ target, projects }: { target: Target; projects: api.ProjectLinkFragment[] }): ReactNode {
  const [values, setValues] = useState<Texts>(target);
  const [file, setFile] = useState<ChosenFile>();
  const [outcome, setOutcome] = useState<Outcome & { file: ChosenFile; texts: string }>();
  const action = useAction();
  const texts = JSON.stringify(useSettled(values));

  useEffect(() => {
    if (!file) return;
    let wanted = true;
    const show = (found: Outcome): void => void (wanted && setOutcome({ ...found, file, texts }));
    sendFile(file, JSON.parse(texts) as Texts, true).then(
      (report) => show({ report }),
      (error: unknown) => show({ problem: problemOf(error) }),
    );
    return () => void (wanted = false);
  }, [file, texts]);

  // Only what has been previewed can be stored.
  const current = outcome && outcome.file === file && outcome.texts === JSON.stringify(values) ? outcome : undefined;
  const report = current?.report;
  const found = action.problem ?? current?.problem;
  const store = async (): Promise<void> =>
    current && setOutcome({ ...current, report: await sendFile(current.file, values, false) });
  const storeButton = report && !report.stored && report.errors.length === 0 && report.newCount > 0 && (
    <button type="button" className="primary" aria-busy={action.busy} onClick={() => action.run(store)}>
      Import {count(report.newCount, 'design')}
    </button>
  );

  function choose(chosen: File): void {
    setFile(undefined);
    action.run(async () => setFile(await readFile(chosen)));
  }

  return (
    <div className="columns form-first narrow">
      <Panel title="File">
        <Form
          label="Import"
          values={values}
          onChange={(changes) => setValues({ ...values, ...changes })}
          problem={found && { ...found, message: reworded(found.message) }}
        >
          <DropZone fileName={file?.fileName} onFile={choose} />
          {values.projectId && (
            <>
              <Field
                name="projectId"
                label="Project"
                options={projects.map(({ id, name }): [string, string] => [id, name])}
              />
              <RatingInputs hint="Only for a file that gives no rating: any two of the first four." />
            </>
          )}
          <Fold title="How to read it" note="detected">
            <div className="field-grid halves">
              <Field name="encoding" label="Encoding" kind="text" placeholder="such as big5" />
              <Field
                name="decimalMark"
                label="Decimal mark"
                options={{ '': 'Detect', POINT: 'Point', COMMA: 'Comma' }}
              />
            </div>
          </Fold>
          <OtherProblem fields={FIELDS} />
        </Form>
      </Panel>
      <div className="stack">
        {report?.stored && (
          <Notice tone="good">
            Stored {count(report.newCount, 'design')}.{' '}
            <Link href="/library?origin=IMPORTED">See the imported designs</Link>
          </Notice>
        )}
        {report && <ImportReport report={report} action={storeButton} />}
        {!report && <div className="panel">{file && !current ? <Loading /> : <FileGuide />}</div>}
      </div>
    </div>
  );
}
