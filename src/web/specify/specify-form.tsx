import { useRef, useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useAction } from '../api/hooks';
import { concerns, together } from '../api/problems';
import { t } from '../i18n';
import { SimilarDesigns } from '../library/similar-designs';
import { RUN_SETTING_NAMES, RunSettingInputs } from '../runs/run-settings';
import type { Texts } from '../ui/address';
import { Field, Form, OtherProblem } from '../ui/fields';
import { Fold, Panel } from '../ui/layout';
import { Warnings } from '../ui/states';
import { Derivation } from './derivation';
import { JobInputs, type Offers } from './job-inputs';
import { fieldsInUse, isOrdered, kindOf, orderFields, purchaseFields, requirementFields, SHOP_FLOOR } from './layout';
import { RatingInputs } from './rating-inputs';
import { byPath, formFields } from './requirement-fields';
import { RequirementFolds } from './requirement-folds';
import { InputFold, Inputs } from './requirement-inputs';
import { Switches } from './switches';
import { faultsOfTyped, NEW_PROJECT, NO_SHOP, store, useCheck } from './use-check';
import { useDraft } from './use-draft';
import './specify.css';

const OWN_NAMES = [
  'name',
  'note',
  'customer',
  'orderNumber',
  'projectId',
  'projectName',
  'shopId',
  ...RUN_SETTING_NAMES,
];
/** The shop in which this browser last specified. Its prices are the shop's, not those of a job. */
const LAST_SHOP = 'aircore.shop';

export interface SpecifyFormProps extends Offers {
  title: string;
  initial?: Texts;
  /** Puts the form on the page, beside what follows from it. That is null until there is a rating. */
  arrange(form: ReactNode, results: ReactNode): ReactNode;
}

/** The id if it is on offer, and else the first that is. */
function offered(id: string | null | undefined, offers: { id: string }[], other: string): string {
  return id === other ? id : ((offers.find((each) => each.id === id) ?? offers.at(0))?.id ?? other);
}

export function SpecifyForm({ title, projects, shops, initial = {}, arrange }: SpecifyFormProps): ReactNode {
  const [, navigate] = useLocation();
  const chosen = (texts: Texts): Texts => ({
    ...texts,
    'order.kind': kindOf(texts),
    projectId: offered(texts.projectId, projects, NEW_PROJECT),
    shopId: offered(texts.shopId ?? localStorage.getItem(LAST_SHOP), shops, NO_SHOP),
  });
  const draft = useDraft(['start', 'basis', ...OWN_NAMES, ...formFields().map(({ path }) => path)], chosen(initial));
  const values = chosen(draft.values);
  const { check, problems } = useCheck(values);
  const action = useAction();
  const [submitted, setSubmitted] = useState(false);
  const withRun = useRef(true);
  const problem = action.problem ?? together(submitted ? problems : faultsOfTyped(problems, values));

  async function submit(): Promise<void> {
    const { specification, run } = await store(values, withRun.current).finally(() => setSubmitted(true));
    localStorage.setItem(LAST_SHOP, values.shopId as string);
    // Back then leads to a form whose project exists.
    draft.keep({ ...values, projectId: specification.project.id });
    navigate(run ? `/runs/${run.id}` : `/specifications/${specification.id}`);
  }

  function onChange(changes: Texts): void {
    action.clear();
    draft.change(changes);
  }

  const filled = byPath(check?.filled);
  const shared = { values, filled };
  const terms = orderFields(values);
  const form = (
    <Panel title={title} actions={<Switches values={values} onChange={onChange} />}>
      <Form
        label={t('Specification')}
        values={values}
        onChange={onChange}
        problem={problem}
        onSubmit={() => action.run(submit)}
      >
        {!isOrdered(values) && (
          <RatingInputs
            rating={check?.rating}
            frequencyHz={filled['rating.frequencyHz']}
            hint={t('Type any two of the first four. The others follow.')}
          />
        )}
        <div className="typed-fields">
          <Inputs fields={[...(isOrdered(values) ? terms.usual : []), ...purchaseFields(values)]} {...shared} />
          <JobInputs projects={projects} shops={shops} title={check?.title} {...shared} />
        </div>
        <Warnings warnings={check?.hints.map(({ message }) => message) ?? []} />
        <div>
          {isOrdered(values) && (
            <InputFold title={t('Other terms of the order')} fields={terms.other} problem={problem} {...shared} />
          )}
          <RequirementFolds
            fields={requirementFields(values).filter(({ path }) => !SHOP_FLOOR.includes(path))}
            problem={problem}
            {...shared}
          />
          <Fold
            title={t('Search and note')}
            forceOpen={['note', ...RUN_SETTING_NAMES].some((name) => concerns(problem, name))}
          >
            <div className="stack">
              <RunSettingInputs />
              <Field name="note" label={t('Note')} kind="lines" />
            </div>
          </Fold>
        </div>
        <OtherProblem fields={[...OWN_NAMES, ...fieldsInUse(values).map(({ path }) => path)]} />
        <div className="actions start">
          <button className="primary" aria-busy={action.busy} onClick={() => (withRun.current = true)}>
            {t('Optimize')}
          </button>
          <button onClick={() => (withRun.current = false)}>{t('Save without a run')}</button>
        </div>
      </Form>
    </Panel>
  );
  const results = check?.rating && (
    <>
      <Derivation steps={check.derivation} />
      <SimilarDesigns rating={check.rating} />
    </>
  );
  return arrange(form, results ?? null);
}
