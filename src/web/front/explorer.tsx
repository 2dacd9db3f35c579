import type { ReactNode } from 'react';
import { send } from '../api/hooks';
import { DesignBadges } from '../design/design-badges';
import { DesignPanel, PickedSheet, usePickedDesign } from '../design/design-panel';
import * as api from '../generated/graphql';
import { useAddress } from '../ui/address';
import { Download } from '../ui/download';
import { count, figure } from '../ui/format';
import { Badge, Panel } from '../ui/layout';
import { PriceFields } from '../ui/prices';
import { Notice } from '../ui/states';
import { columnDecimals, numberColumn, Table, type Column } from '../ui/table';
import { FrontPlot } from './front-plot';
import { MARKS, marksOf, type Marks } from './marks';
import { OverlayPicker, useOverlays } from './overlays';

type Design = api.DesignRowFragment;

interface ExplorerProps {
  title: string;
  specification: api.SpecificationLinkFragment;
  /** Omitted for a specification's best front. */
  runId?: string;
  designs: Design[];
  marks: Marks;
  generation?: api.ArchiveFragment;
  /** Stands in for a plot with no points. */
  empty: ReactNode;
  underPlot?: ReactNode;
  underDesign?: ReactNode;
  /** Under the table, or beside the plot while there is no design to show. */
  aside: ReactNode;
}

function columnsFor(designs: Design[], marks: Marks): Column<Design>[] {
  return [
    numberColumn('Mass', 'kg', ({ massKg }) => massKg, columnDecimals([designs[0].massKg])),
    numberColumn('Loss', 'W', ({ lossW }) => lossW, columnDecimals([designs.at(-1)?.lossW])),
    numberColumn('Outer ⌀', 'mm', ({ outerDiameterMm }) => outerDiameterMm, 0),
    numberColumn('Height', 'mm', ({ heightMm }) => heightMm, 0),
    numberColumn('Encaps.', undefined, ({ encapsulationCount }) => encapsulationCount, 0),
    numberColumn('Layers', undefined, ({ layerCount }) => layerCount, 0),
    {
      header: 'Marks',
      cell: (design) => (
        <div className="badges">
          {marksOf(marks, design.id).map(({ label }) => (
            <Badge key={label}>{label}</Badge>
          ))}
          <DesignBadges design={design} />
        </div>
      ),
    },
  ];
}

/** A front as a plot and a table, beside the design that is picked in either. */
export function Explorer({
  title,
  specification,
  runId,
  designs,
  marks,
  generation,
  ...slots
}: ExplorerProps): ReactNode {
  const [address, change] = useAddress();
  const overlays = useOverlays();
  const pickedId = address.design ?? marks.compromise?.id;
  const picked = usePickedDesign(pickedId);
  const pick = (id: string): void => change({ design: id, generation: '' });
  const hasPoints =
    designs.length > 0 || !!generation?.archive.length || overlays.series.some(({ points }) => points.length > 0);
  const exported = runId ? { runId } : { specificationId: specification.id };

  const markButtons = MARKS.map(({ key, label }) => {
    const id = marks[key]?.id;
    return (
      id && (
        <button key={key} type="button" aria-pressed={id === pickedId} onClick={() => pick(id)}>
          {label}
        </button>
      )
    );
  });
  return (
    <>
      <div className="columns">
        <div className="stack">
          <Panel title={title} actions={<div className="segments">{markButtons}</div>}>
            <div className="stack">
              {overlays.incomplete && <Notice tone="warning">An overlay is not available to you.</Notice>}
              {designs.length === 0 && !generation?.archive.length && slots.empty}
              {hasPoints && (
                <FrontPlot
                  name={title}
                  designs={designs}
                  marks={marks}
                  generation={generation}
                  overlays={overlays.series}
                  pickedId={pickedId}
                  onPick={pick}
                />
              )}
              {slots.underPlot}
              <OverlayPicker specification={specification} runId={runId} />
            </div>
          </Panel>
          {designs.length > 0 && (
            <Panel
              title="Designs"
              note={count(designs.length, 'design')}
              actions={
                <Download
                  what="the front"
                  fetchFile={(format) => send(api.ExportFrontDocument, { ...exported, format })}
                />
              }
              flush
            >
              <div className="toolbar">
                <PriceFields />
                <span className="muted">
                  {marks.cheapest
                    ? `Lowest lifetime cost: ${figure(marks.cheapest.lifetimeCost)}`
                    : 'Prices mark the cheapest.'}
                </span>
              </div>
              <Table
                label="Designs of the front"
                rows={designs}
                columns={columnsFor(designs, marks)}
                picking={{ picked: designs.find(({ id }) => id === pickedId), onPick: ({ id }) => pick(id) }}
                scroll
              />
            </Panel>
          )}
          {pickedId && slots.aside}
        </div>
        <div className="stack">
          {pickedId ? <DesignPanel answer={picked} intent={marksOf(marks, pickedId).at(0)?.intent} /> : slots.aside}
          {slots.underDesign}
        </div>
      </div>
      <PickedSheet answer={picked} />
    </>
  );
}
