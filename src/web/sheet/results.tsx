import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { figure, fixed, kilograms, signed, watts, withUnit } from '../ui/format';
import { Facts, type Fact } from '../ui/layout';
import { Notice, Warnings } from '../ui/states';
import { LOSS_MODELS } from '../ui/words';

export function Headline({ sheet }: { sheet: SheetFragment }): ReactNode {
  return (
    <Facts
      look="strip"
      facts={[
        ['Mass', kilograms(sheet.massKg)],
        ['Loss', watts(sheet.lossW)],
        ['Inductance', withUnit(figure(sheet.inductanceMh), 'mH')],
        ['Temp. rise', withUnit(fixed(sheet.maxTemperatureRiseK, 1), 'K')],
        ['Layers', `${sheet.layerCount} in ${sheet.encapsulationCount}`],
      ]}
    />
  );
}

/** The limits that a sheet breaks, and where its model is stretched. */
export function Cautions({ sheet }: { sheet: SheetFragment }): ReactNode {
  return (
    <>
      {sheet.violations.map(({ message }) => (
        <Notice key={message} tone="bad">
          {message}
        </Notice>
      ))}
      <Warnings warnings={sheet.warnings} />
    </>
  );
}

type Described = { sheet: SheetFragment };

export interface Result {
  label: string;
  unit?: string;
  value(design: Described): number | null | undefined;
  /** Omitted: four significant digits. */
  decimals?: number;
  signed?: boolean;
}

export const RESULTS: Result[] = [
  { label: 'Mass of aluminum', unit: 'kg', value: ({ sheet }) => sheet.massKg },
  { label: 'Loss', unit: 'W', value: ({ sheet }) => sheet.lossW },
  {
    label: 'Mass per power',
    unit: 'kg/kvar',
    value: ({ sheet }) => sheet.massKg / sheet.requirements.rating.powerKvar,
  },
  { label: 'Loss per power', unit: 'W/kvar', value: ({ sheet }) => sheet.lossW / sheet.requirements.rating.powerKvar },
  { label: 'Inductance', unit: 'mH', value: ({ sheet }) => sheet.inductanceMh },
  {
    label: 'Inductance error',
    unit: '%',
    value: ({ sheet }) => sheet.inductanceErrorPercent,
    decimals: 2,
    signed: true,
  },
  { label: 'DC resistance', unit: 'mΩ', value: ({ sheet }) => 1e3 * sheet.dcResistanceOhm },
  { label: 'Quality factor', value: ({ sheet }) => sheet.qualityFactor, decimals: 1 },
  { label: 'Inner diameter', unit: 'mm', value: ({ sheet }) => sheet.innerDiameterMm, decimals: 1 },
  { label: 'Outer diameter', unit: 'mm', value: ({ sheet }) => sheet.outerDiameterMm, decimals: 1 },
  { label: 'Height', unit: 'mm', value: ({ sheet }) => sheet.heightMm, decimals: 1 },
  { label: 'Height spread', unit: '%', value: ({ sheet }) => sheet.heightSpreadPercent, decimals: 1 },
  { label: 'Encapsulations', value: ({ sheet }) => sheet.encapsulationCount, decimals: 0 },
  { label: 'Layers', value: ({ sheet }) => sheet.layerCount, decimals: 0 },
  { label: 'Mean wire diameter', unit: 'mm', value: ({ sheet }) => sheet.meanWireDiameterMm, decimals: 2 },
  { label: 'Highest temperature rise', unit: 'K', value: ({ sheet }) => sheet.maxTemperatureRiseK, decimals: 1 },
  { label: 'After a short circuit', unit: '°C', value: ({ sheet }) => sheet.shortCircuitTemperatureC, decimals: 1 },
  { label: 'Voltage per turn', unit: 'V', value: ({ sheet }) => sheet.turnVoltageV },
  { label: 'Voltage gradient', unit: 'V/m', value: ({ sheet }) => sheet.voltageGradientVPerM },
];

export function resultText(result: Result, design: Described): string {
  const value = result.value(design);
  const text = result.decimals === undefined ? figure(value) : fixed(value, result.decimals);
  return result.signed ? signed(text) : text;
}

export function resultsOf(design: Described): Fact[] {
  const known = RESULTS.filter(({ value }) => value(design) != null);
  return [
    ...known.map((result): Fact => [result.label, withUnit(resultText(result, design), result.unit)]),
    ['Loss model', LOSS_MODELS[design.sheet.lossModel]],
  ];
}
