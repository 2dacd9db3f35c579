import { useState, type ReactNode } from 'react';
import { send, useAction, useData } from '../api/hooks';
import { mayAddTo } from '../api/rights';
import { designTitle, trailToDesign } from '../design/title';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { Cautions } from '../sheet/results';
import type { Texts } from '../ui/address';
import { Form } from '../ui/fields';
import { ratingText } from '../ui/format';
import { Page, Panel } from '../ui/layout';
import { Empty, Found, Notice } from '../ui/states';
import { prefixesOf } from './coils';
import { Difference } from './difference';
import './editor.css';
import { Faults } from './faults';
import { measuredTexts, MeasurementTable, NewTurns, readMeasurements, woundIn } from './measurements';
import { SaveButton } from './save-button';

interface Correction {
  texts: Texts;
  /** Wound on as planned. */
  left: api.SheetFragment;
  corrected: api.TryDesignQuery['tryDesign'];
}

function Outcome({
  design,
  correction: { texts, left, corrected },
}: {
  design: api.DesignFragment;
  correction: Correction;
}): ReactNode {
  const { sheet, problem } = corrected;
  return (
    <>
      <Notice tone={problem ? 'warning' : 'good'}>
        {problem ?? t('With these turns the coil meets every limit.')}
      </Notice>
      <Cautions sheet={{ ...sheet, warnings: [] }} />
      <Panel title={t('What the correction does')} flush>
        <Difference
          sheets={[
            [t('Design'), design.sheet],
            [t('Uncorrected'), left],
            [t('Corrected'), sheet],
          ]}
        />
      </Panel>
      {prefixesOf(sheet).map((prefix) => (
        <NewTurns
          key={prefix}
          original={design.sheet}
          sheet={sheet}
          prefix={prefix}
          wound={woundIn(texts, design.sheet, prefix)}
        />
      ))}
    </>
  );
}

function Corrector({ design }: { design: api.DesignWithHistoryFragment }): ReactNode {
  const { id: designId, sheet, specification } = design;
  const [texts, setTexts] = useState(() =>
    measuredTexts(sheet, [design.woundEncapsulations, design.woundMiddleEncapsulations]),
  );
  const [found, setFound] = useState<Correction>();
  const action = useAction();
  const correction = found?.texts === texts ? found : undefined;
  const wound = prefixesOf(sheet).map((prefix) => woundIn(texts, sheet, prefix));

  async function correct(): Promise<void> {
    if (Math.max(...wound) === 0) throw new Error(t('Enter what was measured on the encapsulations that are wound.'));
    const changes = readMeasurements(texts, sheet);
    const [left, corrected] = await Promise.all(
      [false, true].map((rebalance) => send(api.TryDesignDocument, { designId, changes, rebalance })),
    );
    setFound({ texts, left: left.tryDesign.sheet, corrected: corrected.tryDesign });
  }

  const save = correction && mayAddTo(specification.project, specification) && (
    <SaveButton design={design} sheet={async () => correction.corrected.sheet} wound={wound} />
  );
  return (
    <Page
      title={t('Correct while winding: {{design}}', { design: designTitle(design) })}
      trail={trailToDesign(design)}
      subtitle={ratingText(specification.rating)}
      actions={save}
    >
      <div className="columns">
        <Form
          label={t('Measurements')}
          values={texts}
          onChange={(changes) => setTexts({ ...texts, ...changes })}
          problem={action.problem}
          onSubmit={() => action.run(correct)}
        >
          {prefixesOf(sheet).map((prefix) => (
            <MeasurementTable key={prefix} sheet={sheet} prefix={prefix} />
          ))}
          <p className="muted">
            {t('All encapsulations up to the last that has a measurement count as wound. A blank is taken as planned.')}
          </p>
          <Faults problem={action.problem} />
          <div className="actions">
            <button className={correction ? undefined : 'primary'} aria-busy={action.busy}>
              {action.busy ? t('Finding the turns…') : t('Find turns for the rest')}
            </button>
          </div>
        </Form>
        <div className="stack">
          {correction ? (
            <Outcome design={design} correction={correction} />
          ) : (
            <div className="panel">
              <Empty title={t('Enter what was measured on the encapsulations that are wound.')}>
                {t(
                  'The turns of the rest are then chosen to hold the inductance, and to keep the hottest encapsulation cool.',
                )}
              </Empty>
            </div>
          )}
        </div>
      </div>
    </Page>
  );
}

export function CorrectPage({ id }: { id: string }): ReactNode {
  return (
    <Found answer={useData(api.DesignWithHistoryDocument, { id })} what="design">
      {(design) => <Corrector design={design} />}
    </Found>
  );
}
