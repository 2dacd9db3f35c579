import { memo, useState, type ReactNode } from 'react';
import { send, useAction, useData } from '../api/hooks';
import { problemOf } from '../api/problems';
import { mayAddTo } from '../api/rights';
import { designTitle, trailToDesign } from '../design/title';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { CrossSection } from '../sheet/cross-section';
import { LayerCurrents } from '../sheet/layer-currents';
import { Margins } from '../sheet/margins';
import { PhaseChoice, useCoil, usePhase } from '../sheet/phases';
import { Cautions } from '../sheet/results';
import { Field, Form } from '../ui/fields';
import { ratingText } from '../ui/format';
import { Page, Panel } from '../ui/layout';
import { attempt } from '../ui/numbers';
import { Found, Notice } from '../ui/states';
import { prefixesOf, type Prefix } from './coils';
import { Difference } from './difference';
import { changesOf, textsOf, turnTextsOf, withEncapsulations } from './draft';
import './editor.css';
import { Faults } from './faults';
import { OtherRequirements, typedRequirements } from './other-requirements';
import { SaveButton } from './save-button';
import { useUndo, type Undoable } from './use-undo';
import { Stepper, WindingTable } from './winding-table';

/** Where any fraction of a turn is allowed, the buttons step by this part of one. */
const STEPS_WITHOUT_SPIDER = 8;

function Winding({
  draft,
  original,
  sheet,
}: {
  draft: Undoable;
  original: api.SheetFragment;
  sheet: api.SheetFragment;
}): ReactNode {
  const prefix: Prefix = (usePhase() === 1 && prefixesOf(sheet).at(1)) || '';
  const { spiderArms, ductWidthMm } = sheet.requirements.construction;
  return (
    <Panel title={t('Winding')} actions={<PhaseChoice sheet={sheet} />} className="sheet editor" flush>
      <div className="toolbar inline-fields">
        <Field name="innerDiameterMm" label={t('Inner diameter')} unit="mm" />
        <div className="row">
          {t('Encapsulations')}
          <Stepper
            less={t('Take off the outermost encapsulation')}
            more={t('Add an encapsulation')}
            onStep={(step) => draft.change(withEncapsulations(draft.texts, prefix, step, ductWidthMm))}
          >
            {draft.texts[`${prefix}count`]}
          </Stepper>
        </div>
      </div>
      <WindingTable
        draft={draft}
        prefix={prefix}
        original={original}
        changed={useCoil(sheet).encapsulations}
        arms={spiderArms ?? STEPS_WITHOUT_SPIDER}
      />
    </Panel>
  );
}

/** Drawn again for an answer, not for each key that is pressed. */
const Figures = memo(function Figures({ sheet }: { sheet: api.SheetFragment }): ReactNode {
  return (
    <>
      <Panel title={t('Margins to the limits')} flush>
        <Margins sheet={sheet} />
      </Panel>
      <Panel title={t('Layer currents')}>
        <LayerCurrents sheet={sheet} />
      </Panel>
      <Panel title={t('Cross-section')}>
        <CrossSection sheet={sheet} />
      </Panel>
      <Cautions sheet={sheet} />
    </>
  );
});

function Editor({ design }: { design: api.DesignFragment }): ReactNode {
  const { id: designId, sheet: original, specification } = design;
  const draft = useUndo(() => textsOf(original));
  const { texts } = draft;
  // The figures stay while a field is half typed.
  const [sheet, setSheet] = useState(original);
  const [verdict, setVerdict] = useState<{ turns: string; problem: string }>();
  const finding = useAction();

  const { value: changes, fault } = attempt(() => changesOf(texts, original, prefixesOf(sheet)));
  const trial = {
    designId,
    changes,
    specificationId: texts.specificationId || undefined,
    values: typedRequirements(texts),
  };
  const answer = useData(api.TryDesignDocument, changes ? { ...trial, rebalance: false } : null);
  if (answer.data && answer.data.tryDesign.sheet !== sheet) setSheet(answer.data.tryDesign.sheet);
  const problem = fault ? problemOf(fault) : answer.problem;

  async function findTurns(): Promise<void> {
    const found = (await send(api.TryDesignDocument, { ...trial, rebalance: true })).tryDesign;
    draft.change(turnTextsOf(found.sheet));
    setVerdict(found.problem ? { turns: JSON.stringify(turnTextsOf(found.sheet)), problem: found.problem } : undefined);
  }

  const maySave =
    !problem &&
    trial.values.length === 0 &&
    (!!trial.specificationId || mayAddTo(specification.project, specification));
  const analyzed = async (): Promise<api.SheetFragment> =>
    (await send(api.TryDesignDocument, { ...trial, rebalance: false })).tryDesign.sheet;
  const actions = (
    <>
      <button type="button" disabled={!draft.undo} onClick={draft.undo}>
        {t('Undo')}
      </button>
      <button type="button" disabled={!draft.redo} onClick={draft.redo}>
        {t('Redo')}
      </button>
      <button type="button" disabled={!!problem} aria-busy={finding.busy} onClick={() => finding.run(findTurns)}>
        {finding.busy ? t('Finding the turns…') : t('Find the turns anew')}
      </button>
      {maySave && <SaveButton design={design} sheet={analyzed} specificationId={trial.specificationId} />}
    </>
  );
  return (
    <Page
      title={t('Edit: {{design}}', { design: designTitle(design) })}
      trail={trailToDesign(design)}
      subtitle={ratingText(sheet.requirements.rating)}
      actions={actions}
    >
      <Form label={t('Changes')} className="columns editing" values={texts} onChange={draft.type} problem={problem}>
        <Winding draft={draft} original={original} sheet={sheet} />
        <div className="stack beside">
          <Faults problem={problem ?? finding.problem} />
          {verdict?.turns === JSON.stringify(turnTextsOf(sheet)) && <Notice tone="warning">{verdict.problem}</Notice>}
          <Panel title={t('Difference from the original')} flush>
            <Difference
              sheets={[
                [t('Original'), original],
                [t('Changed'), sheet],
              ]}
            />
            <div className="other-requirements">
              <OtherRequirements design={design} draft={draft} />
              {trial.values.length > 0 && (
                <p className="muted">
                  {t('To save it under these requirements, store them as a specification and choose that.')}
                </p>
              )}
            </div>
          </Panel>
          <Figures sheet={sheet} />
        </div>
      </Form>
    </Page>
  );
}

export function EditPage({ id }: { id: string }): ReactNode {
  return (
    <Found answer={useData(api.DesignDocument, { id })} what="design">
      {(design) => <Editor design={design} />}
    </Found>
  );
}
