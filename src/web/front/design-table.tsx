import type { ReactNode } from 'react';
import { DesignBadges } from '../design/design-badges';
import type { DesignRowFragment as Design } from '../generated/graphql';
import { t } from '../i18n';
import { Badge } from '../ui/layout';
import { columnDecimals, numberColumn, Table, type Column } from '../ui/table';
import type { Mark } from './marks';

interface DesignTableProps {
  designs: Design[];
  marks: Mark[];
  lifetime: Map<string, number>;
  pickedId?: string;
  onPick(id: string): void;
}

export function DesignTable({ designs, marks, lifetime, pickedId, onPick }: DesignTableProps): ReactNode {
  const [first] = designs;
  const priced = first.worksCost != null;
  const costs = priced || lifetime.size > 0;
  const column = (
    header: string,
    unit: string | undefined,
    value: (design: Design) => number | null | undefined,
    decimals = 0,
  ): Column<Design> => numberColumn(header, unit, value, decimals);
  return (
    <Table
      label={t('Designs of the front')}
      rows={designs}
      columns={[
        priced && column(t('Works cost'), undefined, ({ worksCost }) => worksCost, columnDecimals([first.worksCost])),
        column(t('Mass'), 'kg', ({ massKg }) => massKg, columnDecimals([first.massKg])),
        column(t('Loss'), 'W', ({ lossW }) => lossW, columnDecimals([designs.at(-1)?.lossW])),
        lifetime.size > 0 &&
          column(t('Lifetime cost'), undefined, ({ id }) => lifetime.get(id), columnDecimals([lifetime.get(first.id)])),
        { ...column(t('Outer ⌀'), 'mm', ({ outerDiameterMm }) => outerDiameterMm), minor: costs },
        { ...column(t('Height'), 'mm', ({ heightMm }) => heightMm), minor: costs },
        {
          ...column(t('Encaps.'), undefined, ({ encapsulationCount }) => encapsulationCount),
          minor: priced && lifetime.size > 0,
        },
        !costs && column(t('Layers'), undefined, ({ layerCount }) => layerCount),
        {
          header: t('Marks'),
          cell: (design) => (
            <div className="badges">
              {marks.map(({ id, label }) => id === design.id && <Badge key={label}>{label}</Badge>)}
              <DesignBadges design={design} />
            </div>
          ),
        },
      ]}
      picking={{ picked: designs.find(({ id }) => id === pickedId), onPick: ({ id }) => onPick(id) }}
      sortable
      scroll
    />
  );
}
