import { useCallback, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useAction } from '../api/hooks';
import type * as api from '../generated/graphql';
import { t } from '../i18n';
import { RATING_NAMES, RatingInputs } from '../specify/rating-inputs';
import { reworded } from '../specify/requirement-fields';
import { useSettled, type Texts } from '../ui/address';
import { Check, Field, Form, OtherProblem } from '../ui/fields';
import { Fold, Panel } from '../ui/layout';
import { Loading, Notice } from '../ui/states';
import { NO_CORRECTIONS } from './corrections';
import { DropZone, readFile, type ChosenFile } from './drop-zone';
import { FileGuide } from './file-guide';
import { FileList, totalOf } from './file-list';
import { FileView } from './file-view';
import { Designs, Differences, Problems } from './import-report';
import { sendFiles, useAsked, type Settings } from './requests';
import { TemplateActions, TemplateField, useTemplates } from './template-choice';
import './import.css';

const FIELDS = ['encoding', ...RATING_NAMES];

type Target = { projectId: string } | { specificationId: string };
type Reports = api.ImportReportFragment[];

export function Importer({ target, projects }: { target: Target; projects: api.ProjectLinkFragment[] }): ReactNode {
  const [settings, setSettings] = useState<Settings>({ texts: target, mapping: NO_CORRECTIONS });
  const [files, setFiles] = useState<ChosenFile[]>([]);
  const [picked, setPicked] = useState({ file: 0, design: 0 });
  const [stored, setStored] = useState<{ after: unknown; reports: Reports }>();
  const action = useAction();
  const templates = useTemplates();
  const { texts, mapping } = settings;
  const change = (changes: Texts, corrections = mapping): void =>
    setSettings({ texts: { ...texts, ...changes }, mapping: corrections });

  const settled = useSettled(settings);
  const preview = useAsked(
    useCallback(async () => ({ files, reports: await sendFiles(files, settled, true) }), [files, settled]),
  );
  const isStored = stored !== undefined && stored.after === preview.data && preview.data?.files === files;
  const reports = isStored ? stored.reports : preview.data?.files === files ? preview.data.reports : [];
  const report = reports.at(picked.file);
  const count = totalOf(reports, 'newCount');
  const found = action.problem ?? preview.problem;

  // Only what has been previewed can be stored.
  const isPreviewed = preview.isCurrent && JSON.stringify(settled) === JSON.stringify(settings);
  const store = async (): Promise<void> =>
    setStored({ after: preview.data, reports: await sendFiles(files, settings, false) });
  const storeButton = isPreviewed && !isStored && count > 0 && (
    <button type="button" className="primary" aria-busy={action.busy} onClick={() => action.run(store)}>
      {t('Import {{count}} design|Import {{count}} designs', { count })}
    </button>
  );

  function choose(chosen: File[]): void {
    setFiles([]);
    setPicked({ file: 0, design: 0 });
    change({ acceptDoubts: '' }, { ...mapping, leftOutRows: [] });
    action.run(async () => setFiles(await Promise.all(chosen.map(readFile))));
  }

  function takeTemplate(name: string): void {
    const numbered = mapping.leftOutRows.filter(({ text }) => !text);
    change({ template: name }, name ? { columns: [], leftOutRows: numbered } : mapping);
  }

  return (
    <>
      <div className="columns form-first narrow">
        <Panel title={t('File')}>
          <div className="stack">
            <Form
              label={t('Import')}
              values={texts}
              onChange={change}
              problem={found && { ...found, message: reworded(found.message) }}
            >
              <DropZone
                chosen={
                  files.length > 1 ? t('{{count}} file|{{count}} files', { count: files.length }) : files[0]?.fileName
                }
                onFiles={choose}
              />
              {texts.projectId && (
                <>
                  <Field
                    name="projectId"
                    label={t('Project')}
                    options={projects.map(({ id, name }): [string, string] => [id, name])}
                  />
                  <RatingInputs hint={t('Only for a file that gives no rating: any two of the first four.')} />
                </>
              )}
              <TemplateField templates={templates} />
              <Fold title={t('How to read it')} note={t('detected')}>
                <div className="field-grid halves">
                  <Field name="encoding" label={t('Encoding')} kind="text" placeholder={t('such as big5')} />
                  <Field
                    name="decimalMark"
                    label={t('Decimal mark')}
                    options={{ '': t('Detect'), POINT: t('Point##decimal'), COMMA: t('Comma') }}
                  />
                </div>
              </Fold>
              <OtherProblem fields={FIELDS} />
            </Form>
            <TemplateActions
              template={templates.find(({ name }) => name === texts.template)}
              corrections={mapping}
              onUse={takeTemplate}
            />
          </div>
        </Panel>
        <div className="stack">
          {isStored && (
            <Notice tone="good">
              {t('Stored {{count}} design.|Stored {{count}} designs.', { count })}{' '}
              <Link href="/library?origin=IMPORTED">{t('See the imported designs')}</Link>
            </Notice>
          )}
          {reports.length > 1 && (
            <FileList
              reports={reports}
              picked={picked.file}
              onPick={(file) => setPicked({ file, design: 0 })}
              action={storeButton}
            />
          )}
          {report ? (
            <>
              <Problems
                title={t('Errors')}
                note={t('Nothing of this file is stored until all are mended')}
                problems={report.errors}
              />
              {files.length === 1 && (report.hasDoubts || texts.acceptDoubts) && (
                <Check
                  label={t('I have checked the reading below, and it is right')}
                  checked={!!texts.acceptDoubts}
                  onChange={(on) => change({ acceptDoubts: on ? 'yes' : '' })}
                />
              )}
              <Designs
                report={report}
                index={picked.design}
                onPick={(design) => setPicked({ ...picked, design })}
                action={files.length === 1 && storeButton}
              />
              <Problems title={t('Warnings')} note={t('What was assumed or left out')} problems={report.warnings} />
            </>
          ) : (
            <div className="panel">{files.length > 0 && !preview.isCurrent ? <Loading /> : <FileGuide />}</div>
          )}
        </div>
      </div>
      {report && (
        <>
          <FileView
            key={picked.file}
            file={files[picked.file]}
            settings={settled}
            index={picked.design}
            corrections={mapping}
            onChange={(corrections) => change({}, corrections)}
          />
          <Differences differences={report.differences} />
        </>
      )}
    </>
  );
}
