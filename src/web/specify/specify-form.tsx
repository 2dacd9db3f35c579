import { useRef, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { send, useAction } from '../api/hooks';
import { InputError } from '../api/problems';
import * as api from '../generated/graphql';
import { readRunSettings, RUN_SETTING_NAMES, RunSettingInputs } from '../runs/run-settings';
import type { Texts } from '../ui/address';
import { Field, Form, OtherProblem } from '../ui/fields';
import { plain } from '../ui/format';
import { Fold, Panel } from '../ui/layout';
import { ALL_FIELDS, reworded } from './requirement-fields';
import { RatingInputs, RequirementFolds } from './requirement-inputs';
import { hasRating, readRequirements } from './requirement-texts';
import { SimilarDesigns } from '../library/similar-designs';
import { useDraft } from './use-draft';
import { useCheckedRequirements } from './use-requirements';

const NEW_PROJECT = 'new';
const FIELD_NAMES = [
  'name',
  'note',
  'projectId',
  'projectName',
  ...ALL_FIELDS.map(({ name }) => name),
  ...RUN_SETTING_NAMES,
];

function defaultName({ powerKvar, voltageV }: api.RatingFragment): string {
  return `${plain(powerKvar, 4)} kvar, ${plain(voltageV)} V`.replaceAll('\u202f', '');
}

export interface SpecifyFormProps {
  title: string;
  /** Those that take a new specification from this user. */
  projects: api.ProjectLinkFragment[];
  defaults: Texts;
  initial?: Texts;
  /** Puts the form and the similar designs on the page. */
  arrange(form: ReactNode, similar: ReactNode, rated: boolean): ReactNode;
}

export function SpecifyForm({ title, projects, defaults, initial = {}, arrange }: SpecifyFormProps): ReactNode {
  const [, navigate] = useLocation();
  const offered = (id?: string): string =>
    id === NEW_PROJECT ? id : ((projects.find((project) => project.id === id) ?? projects.at(0))?.id ?? NEW_PROJECT);
  const [draft, change] = useDraft(FIELD_NAMES, { ...initial, projectId: offered(initial.projectId) });
  const values: Texts = { ...draft, projectId: offered(draft.projectId) };
  const { rating, problem: typedProblem } = useCheckedRequirements(values);
  const action = useAction();
  const found = action.problem ?? typedProblem;
  const problem = found && { ...found, message: reworded(found.message) };
  // If a later step is refused, trying again must not store the earlier ones twice.
  const stored = useRef(new Map<string, string>());

  async function once(input: object, store: () => Promise<string>): Promise<string> {
    const key = JSON.stringify(input);
    const id = stored.current.get(key) ?? (await store());
    stored.current.set(key, id);
    return id;
  }

  async function store(): Promise<string> {
    const requirements = readRequirements(values);
    if (!hasRating(values)) throw new InputError('rating', 'needs two of power, voltage, current and inductance.');
    const { resolveRequirements } = await send(api.ResolveRequirementsDocument, { requirements });
    const name = values.name?.trim() || defaultName(resolveRequirements.rating);
    const project = { name: values.projectName?.trim() || name };
    const projectId =
      values.projectId === NEW_PROJECT
        ? await once(project, async () => (await send(api.CreateProjectDocument, { input: project })).createProject.id)
        : (values.projectId as string);
    const input = { projectId, name, note: values.note || null, requirements };
    return once(input, async () => (await send(api.CreateSpecificationDocument, { input })).createSpecification.id);
  }

  async function optimize(): Promise<void> {
    const settings = readRunSettings(values);
    const { startRun } = await send(api.StartRunDocument, { specificationId: await store(), settings });
    navigate(`/runs/${startRun.id}`);
  }

  function onChange(changes: Texts): void {
    action.clear();
    change(changes);
  }

  const form = (
    <Panel title={title}>
      <Form
        label="Specification"
        values={values}
        onChange={onChange}
        problem={problem}
        onSubmit={() => action.run(optimize)}
      >
        <RatingInputs rating={rating} defaults={defaults} hint="Type any two of the first four. The others follow." />
        <div className="field-grid halves">
          <Field name="name" label="Name" kind="text" className="wide" placeholder={rating && defaultName(rating)} />
          <Field
            name="projectId"
            label="Project"
            className={values.projectId === NEW_PROJECT ? '' : 'wide'}
            options={[...projects.map(({ id, name }): [string, string] => [id, name]), [NEW_PROJECT, 'New project…']]}
          />
          {values.projectId === NEW_PROJECT && (
            <Field name="projectName" label="New project’s name" kind="text" placeholder="As the specification" />
          )}
        </div>
        <div>
          <RequirementFolds values={values} defaults={defaults} problem={problem} />
          <Fold title="Search and note" forceOpen={/^(settings|note)/.test(problem?.field ?? '')}>
            <div className="stack">
              <RunSettingInputs />
              <Field name="note" label="Note" kind="lines" />
            </div>
          </Fold>
        </div>
        <OtherProblem fields={FIELD_NAMES} />
        <div className="actions start">
          <button className="primary" aria-busy={action.busy}>
            Optimize
          </button>
          <button type="button" onClick={() => action.run(async () => navigate(`/specifications/${await store()}`))}>
            Save without a run
          </button>
        </div>
      </Form>
    </Panel>
  );
  return arrange(form, <SimilarDesigns rating={rating} />, !!rating);
}
