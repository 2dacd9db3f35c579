import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { RequirementFacts } from '../specification/requirement-facts';
import { Facts, Panel } from '../ui/layout';
import { AsBuilt } from './as-built';
import { CrossSection } from './cross-section';
import { LayerCurrents } from './layer-currents';
import { LayerTable, lossNote } from './layer-table';
import { Margins } from './margins';
import { resultsOf } from './results';
import { SecondOpinion } from './second-opinion';
import { SetPanel } from './set-panel';
import { StrayFieldPanel } from './stray-field-panel';
import { Encapsulations, LossParts, Methods, Spectrum } from './tables';
import { Materials, Works } from './works';

function Details({ title, flush, children }: { title: string; flush?: boolean; children: ReactNode }): ReactNode {
  return (
    <details className="panel details">
      <summary>{title}</summary>
      <div className={flush ? undefined : 'panel-body'}>{children}</div>
    </details>
  );
}

/** All of a sheet below its `Cautions` and its `Headline`. Only a stored design has a stray field to ask for. */
export function SheetView({ sheet, designId }: { sheet: SheetFragment; designId?: string }): ReactNode {
  return (
    <>
      <SetPanel sheet={sheet} />
      <div className="columns level">
        <Panel title={t('Cross-section')}>
          <CrossSection sheet={sheet} />
        </Panel>
        <div className="stack">
          <Panel title={t('Margins to the limits')} flush>
            <Margins sheet={sheet} />
          </Panel>
          <AsBuilt sheet={sheet} />
          <SecondOpinion sheet={sheet} />
        </div>
      </div>
      <Panel title={t('Layers##table')} note={lossNote(sheet)} className="breakable" flush>
        <LayerTable sheet={sheet} />
      </Panel>
      <div className="columns level">
        <div className="stack">
          <Panel title={t('Layer currents')}>
            <LayerCurrents sheet={sheet} />
          </Panel>
          <Works sheet={sheet} />
        </div>
        {designId && <StrayFieldPanel id={designId} sheet={sheet} />}
      </div>
      <Details title={t('All results')}>
        <div className="results">
          <Facts facts={resultsOf(sheet)} />
        </div>
      </Details>
      <Details title={t('Heat and forces of each encapsulation')} flush>
        <Encapsulations sheet={sheet} />
      </Details>
      <Details title={t('Losses and wire')}>
        <div className="columns">
          <div className="stack">
            <LossParts sheet={sheet} />
            <Spectrum sheet={sheet} />
          </div>
          <Materials sheet={sheet} />
        </div>
      </Details>
      <Details title={t('Requirements')}>
        <RequirementFacts values={sheet.requirementValues} />
      </Details>
      <Details title={t('Methods')} flush>
        <Methods sheet={sheet} />
      </Details>
    </>
  );
}
