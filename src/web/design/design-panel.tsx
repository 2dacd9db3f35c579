import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useData, type Answer } from '../api/hooks';
import { CompareButton } from '../compare/compare-button';
import { DesignDocument, type DesignQuery, type Intent } from '../generated/graphql';
import { t } from '../i18n';
import { CrossSection } from '../sheet/cross-section';
import { DocumentDownload } from '../sheet/documents/request';
import { LayerCurrents } from '../sheet/layer-currents';
import { LayerTable, lossNote } from '../sheet/layer-table';
import { Margins } from '../sheet/margins';
import { Cautions, Headline } from '../sheet/results';
import { Panel } from '../ui/layout';
import { Empty, Loaded } from '../ui/states';
import { DesignBadges } from './design-badges';
import { SelectButton, SelectionList } from './selections';

export function usePickedDesign(id: string | undefined): Answer<DesignQuery> {
  return useData(DesignDocument, id ? { id } : null);
}

/** The design that is picked on a front. */
export function DesignPanel({ answer, intent }: { answer: Answer<DesignQuery>; intent?: Intent }): ReactNode {
  const design = answer.data?.design;
  if (!design) {
    const missing = <Empty title={t('There is no such design, or you may not see it.')} />;
    return (
      <Panel title={t('Design')}>
        {answer.problem?.field === 'id' ? missing : <Loaded answer={answer}>{() => missing}</Loaded>}
      </Panel>
    );
  }
  const { sheet } = design;
  const actions = (
    <>
      <CompareButton designId={design.id} />
      <Link className="button" href={`/designs/${design.id}`}>
        {t('Open the design')}
      </Link>
      <SelectButton key={design.id} design={design} intent={intent} />
    </>
  );
  return (
    <>
      <Panel
        title={design.name ?? t('Design')}
        note={<DesignBadges design={{ ...design, selections: [] }} />}
        actions={actions}
      >
        <div className="stack">
          <Headline sheet={sheet} />
          <SelectionList selections={design.selections} specification={design.specification} />
          <CrossSection sheet={sheet} />
          <Cautions sheet={sheet} />
        </div>
      </Panel>
      <Panel title={t('Margins to the limits')} flush>
        <Margins sheet={sheet} />
      </Panel>
      <Panel title={t('Layer currents')}>
        <LayerCurrents sheet={sheet} />
      </Panel>
    </>
  );
}

export function PickedSheet({ answer }: { answer: Answer<DesignQuery> }): ReactNode {
  const design = answer.data?.design;
  return (
    design && (
      <Panel
        title={t('Calculation sheet')}
        note={lossNote(design.sheet)}
        actions={<DocumentDownload designId={design.id} kind="CALCULATION_SHEET" />}
        flush
      >
        <LayerTable sheet={design.sheet} />
      </Panel>
    )
  );
}
