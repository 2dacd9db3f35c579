import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { RequirementFacts } from '../specification/requirement-facts';
import { Facts, Panel } from '../ui/layout';
import { CrossSection } from './cross-section';
import { LayerCurrents } from './layer-currents';
import { LayerTable, lossNote } from './layer-table';
import { Margins } from './margins';
import { resultsOf } from './results';
import { StrayFieldPanel } from './stray-field-panel';
import { LossParts, Materials, Methods, Spectrum } from './tables';

/** All of a sheet below its `Cautions` and its `Headline`. Only a stored design has a stray field to ask for. */
export function SheetView({ sheet, designId }: { sheet: SheetFragment; designId?: string }): ReactNode {
  return (
    <>
      <div className="columns level">
        <Panel title={t('Cross-section')}>
          <CrossSection sheet={sheet} />
        </Panel>
        {designId && <StrayFieldPanel id={designId} sheet={sheet} />}
      </div>
      <div className="columns level">
        <Panel title={t('Results')}>
          <Facts facts={resultsOf({ sheet })} />
        </Panel>
        <div className="stack">
          <Panel title={t('Margins to the limits')} flush>
            <Margins sheet={sheet} />
          </Panel>
          <Panel title={t('Layer currents')}>
            <LayerCurrents sheet={sheet} />
          </Panel>
        </div>
      </div>
      <Panel title={t('Calculation sheet')} note={lossNote(sheet)} className="breakable" flush>
        <LayerTable sheet={sheet} />
      </Panel>
      <div className="columns level">
        <div className="stack">
          <LossParts sheet={sheet} />
          <Spectrum sheet={sheet} />
        </div>
        <Materials sheet={sheet} />
      </div>
      <Panel title={t('Requirements')}>
        <RequirementFacts requirements={sheet.requirements} />
      </Panel>
      <Methods sheet={sheet} />
    </>
  );
}
