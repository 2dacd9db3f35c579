import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import { DesignPanel, PickedSheet, usePickedDesign } from '../design/design-panel';
import * as api from '../generated/graphql';
import { t } from '../i18n';
import { useAddress } from '../ui/address';
import { Download } from '../ui/download';
import { Panel } from '../ui/layout';
import { PriceFields } from '../ui/prices';
import { Notice } from '../ui/states';
import { BindingLimits } from './binding-limits';
import { DesignTable } from './design-table';
import { FrontPlot } from './front-plot';
import { listMarks, markOf, type Marks } from './marks';
import { OverlayPicker, useOverlays } from './overlays';
import { useCosts } from './use-costs';

interface ExplorerProps {
  title: string;
  specification: api.JobFragment;
  /** Omitted for a specification's best front. */
  runId?: string;
  objective: api.Objective;
  designs: api.DesignRowFragment[];
  marks: Marks;
  generation?: api.ArchiveFragment;
  /** Stands in for a plot with no points. */
  empty: ReactNode;
  underPlot?: ReactNode;
  underDesign?: ReactNode;
  /** Under the table, or beside the plot while there is no design to show. */
  aside: ReactNode;
}

/** A front as a plot and a table, beside the design that is picked in either. */
export function Explorer({ title, specification, runId, designs, generation, ...props }: ExplorerProps): ReactNode {
  const [address, change] = useAddress();
  const byCost = props.objective === 'WORKS_COST';
  const overlays = useOverlays(byCost);
  const { stored, lifetime, cheapest } = useCosts(specification, runId);
  const marks = listMarks({ ...props.marks, cheapest }, byCost);
  const pickedId = address.design ?? (cheapest ?? props.marks.compromise)?.id;
  const pickedMark = markOf(marks, pickedId, address.mark);
  const picked = usePickedDesign(pickedId);
  const pick = (id: string, mark = ''): void => change({ design: id, mark, generation: '' });
  const isEmpty = designs.length === 0 && !generation?.archive.length;
  const mixesModels = new Set([...overlays.lossModels, ...designs.map(({ lossModel }) => lossModel)]).size > 1;
  const exported = runId ? { runId } : { specificationId: specification.id };
  const shown = { designs, marks, pickedId, onPick: pick };

  const markButtons = marks.map((mark) => (
    <button key={mark.key} type="button" aria-pressed={mark === pickedMark} onClick={() => pick(mark.id, mark.key)}>
      {mark.label}
    </button>
  ));
  return (
    <>
      <div className="columns">
        <div className="stack">
          <Panel title={title} actions={markButtons}>
            <div className="stack">
              {overlays.incomplete && <Notice tone="warning">{t('An overlay is not available to you.')}</Notice>}
              {overlays.unpriced && <Notice>{t('Designs without works prices have no place in this plot.')}</Notice>}
              {mixesModels && (
                <Notice tone="warning">
                  {t('These fronts rest on different loss models, so their losses do not compare.')}
                </Notice>
              )}
              {isEmpty && props.empty}
              {(!isEmpty || overlays.series.some(({ points }) => points.length > 0)) && (
                <FrontPlot name={title} byCost={byCost} generation={generation} overlays={overlays.series} {...shown} />
              )}
              {props.underPlot}
              {designs.length > 0 && (
                <BindingLimits
                  specificationId={specification.id}
                  designs={designs}
                  byCost={byCost}
                  lifetime={lifetime}
                />
              )}
              <OverlayPicker specification={specification} runId={runId} />
            </div>
          </Panel>
          {designs.length > 0 && (
            <Panel
              title={t('Designs')}
              note={t('{{count}} design, for one coil|{{count}} designs, for one coil each', { count: designs.length })}
              actions={
                <Download
                  what={t('the front')}
                  fetchFile={(format) => send(api.ExportFrontDocument, { ...exported, format })}
                />
              }
              flush
            >
              <div className="toolbar">
                <PriceFields stored={stored} />
                {!cheapest && <span className="muted">{t('Both prices mark the cheapest.')}</span>}
              </div>
              <DesignTable lifetime={lifetime} {...shown} />
            </Panel>
          )}
          {pickedId && props.aside}
        </div>
        <div className="stack">
          {pickedId ? <DesignPanel answer={picked} intent={pickedMark?.intent} /> : props.aside}
          {props.underDesign}
        </div>
      </div>
      <PickedSheet answer={picked} />
    </>
  );
}
