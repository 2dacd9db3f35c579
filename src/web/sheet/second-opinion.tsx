import type { ReactNode } from 'react';
import type { OpinionFragment, SheetFragment } from '../generated/graphql';
import { t } from '../i18n';
import { fixed } from '../ui/format';
import { Panel } from '../ui/layout';
import { Table } from '../ui/table';

type Figure = [
  label: string,
  unit: string,
  of: (sheet: OpinionFragment) => number | null | undefined,
  decimals: number,
];

/** The messages of the limits that the sheet meets and its second opinion breaks. */
export function brokenOnFactoryBasis({ secondOpinion, violations }: SheetFragment): string[] {
  const further = secondOpinion?.violations.filter(({ limit }) => !violations.some((own) => own.limit === limit));
  return further?.map(({ message }) => message) ?? [];
}

export function SecondOpinion({ sheet }: { sheet: SheetFragment }): ReactNode {
  const { secondOpinion: opinion } = sheet;
  if (!opinion) return null;
  const figures: Figure[] = [
    [t('Loss'), 'W', ({ lossW }) => lossW, 0],
    [t('Temperature rise'), 'K', ({ maxTemperatureRiseK }) => maxTemperatureRiseK, 1],
    [t('Hot-spot rise'), 'K', ({ maxHotSpotRiseK }) => maxHotSpotRiseK, 1],
    [t('Rise as built'), 'K', ({ asBuilt }) => asBuilt?.temperatureRiseK, 1],
    [t('After a short circuit'), '°C', ({ shortCircuitTemperatureC }) => shortCircuitTemperatureC, 1],
  ];
  return (
    <Panel title={t('Second opinion')} note={t('With eddy loss, heat transfer and the scatter of winding')} flush>
      <Table
        label={t('Second opinion')}
        rows={figures.filter(([, , of]) => of(opinion) != null)}
        columns={[
          {
            header: t('Quantity##physical'),
            cell: ([label, unit]) => (
              <>
                {label} <span className="unit">{unit}</span>
              </>
            ),
          },
          { header: t('This sheet'), numeric: true, cell: ([, , of, decimals]) => fixed(of(sheet), decimals) },
          { header: t('Factory basis'), numeric: true, cell: ([, , of, decimals]) => fixed(of(opinion), decimals) },
        ]}
      />
    </Panel>
  );
}
