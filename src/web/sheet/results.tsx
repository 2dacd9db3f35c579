import type { ReactNode } from 'react';
import type { SheetFragment } from '../generated/graphql';
import { msg, t } from '../i18n';
import { figure, fixed, kilograms, signed, watts, withUnit } from '../ui/format';
import { Facts, type Fact } from '../ui/layout';
import { Notice, Warnings } from '../ui/states';
import { LOSS_MODELS } from '../ui/words';
import { bindingLimits } from './margins';
import { brokenOnFactoryBasis } from './second-opinion';
import { conductorName, THERMAL_MODELS } from './words';

export function kelvins(riseK: number | null | undefined): string {
  return withUnit(fixed(riseK, 1), 'K');
}

/** The figures that decide. */
export function Headline({ sheet }: { sheet: SheetFragment }): ReactNode {
  const { asBuilt, worksCost, maxHotSpotRiseK, secondOpinion } = sheet;
  const binding = bindingLimits(sheet);
  const notes = [
    sheet.set && t('For one coil of the three.'),
    asBuilt && t('Rises are as built.'),
    binding.length > 0 && t('Limits that hold this design: {{limits}}.', { limits: binding }),
    secondOpinion &&
      t('On the factory basis: {{loss}}, and {{rise}} as built.', {
        loss: watts(secondOpinion.lossW),
        rise: kelvins(secondOpinion.asBuilt?.temperatureRiseK),
      }),
  ].filter(Boolean);
  return (
    <div>
      <Facts
        look="strip"
        facts={[
          worksCost != null && [t('Works cost'), figure(worksCost)],
          [conductorName(sheet), kilograms(sheet.massKg)],
          [t('Loss'), watts(sheet.lossW)],
          [t('Inductance'), withUnit(figure(sheet.inductanceMh), 'mH')],
          [t('Temp. rise'), kelvins(asBuilt?.temperatureRiseK ?? sheet.maxTemperatureRiseK)],
          maxHotSpotRiseK != null && [t('Hot spot'), kelvins(asBuilt?.hotSpotRiseK ?? maxHotSpotRiseK)],
          [t('Encapsulations'), sheet.encapsulationCount],
          [t('Layers'), sheet.layerCount],
        ]}
      />
      {notes.length > 0 && <p className="muted">{notes.join(' ')}</p>}
    </div>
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
      {brokenOnFactoryBasis(sheet).map((violation) => (
        <Notice key={violation} tone="warning">
          {t('A limit breaks on the factory basis. {{violation}}', { violation })}
        </Notice>
      ))}
      <Warnings warnings={sheet.warnings} />
    </>
  );
}

type Described = { sheet: SheetFragment };

export interface Result {
  /** In the user's language. */
  readonly label: string;
  unit?: string;
  value(design: Described): number | null | undefined;
  /** Omitted: four significant digits. */
  decimals?: number;
  signed?: boolean;
}

type Row = [
  label: string,
  unit: string | undefined,
  of: (sheet: SheetFragment) => number | null | undefined,
  decimals?: number,
];

const ROWS: Row[] = [
  [msg('Works cost'), undefined, (sheet) => sheet.worksCost],
  [msg('Conductor mass'), 'kg', (sheet) => sheet.massKg],
  [msg('Total mass, with resin and spiders'), 'kg', (sheet) => sheet.totalMassKg],
  [msg('Loss, without overload'), 'W', (sheet) => sheet.lossW],
  [msg('Mass per power'), 'kg/kvar', (sheet) => sheet.massKg / sheet.requirements.rating.powerKvar],
  [msg('Loss per power'), 'W/kvar', (sheet) => sheet.lossW / sheet.requirements.rating.powerKvar],
  [msg('Inductance'), 'mH', (sheet) => sheet.inductanceMh],
  [msg('Inductance error'), '%', (sheet) => sheet.inductanceErrorPercent, 2],
  [msg('Voltage across the coil'), 'V', (sheet) => sheet.spectrum[0].voltageV],
  [msg('DC resistance'), 'mΩ', (sheet) => 1e3 * sheet.dcResistanceOhm],
  [msg('Quality factor'), undefined, (sheet) => sheet.qualityFactor, 1],
  [msg('Inner diameter'), 'mm', (sheet) => sheet.innerDiameterMm, 1],
  [msg('Outer diameter'), 'mm', (sheet) => sheet.outerDiameterMm, 1],
  [msg('Height'), 'mm', (sheet) => sheet.heightMm, 1],
  [msg('Height spread'), '%', (sheet) => sheet.heightSpreadPercent, 1],
  [msg('Encapsulations'), undefined, (sheet) => sheet.encapsulationCount, 0],
  [msg('Layers'), undefined, (sheet) => sheet.layerCount, 0],
  [msg('Wire sizes'), undefined, (sheet) => sheet.wireSizeCount, 0],
  [msg('Mean wire diameter'), 'mm', (sheet) => sheet.meanWireDiameterMm, 2],
  [msg('Temperature rise, with overload'), 'K', (sheet) => sheet.maxTemperatureRiseK, 1],
  [msg('Hot-spot rise, with overload'), 'K', (sheet) => sheet.maxHotSpotRiseK, 1],
  [msg('Rise as built'), 'K', (sheet) => sheet.asBuilt?.temperatureRiseK, 1],
  [msg('Voltage per turn, with overload'), 'V', (sheet) => sheet.turnVoltageV],
  [msg('Voltage gradient, with overload'), 'V/m', (sheet) => sheet.voltageGradientVPerM],
  [msg('After a short circuit'), '°C', (sheet) => sheet.shortCircuitTemperatureC, 1],
  [msg('Hoop stress in the fault'), 'MPa', (sheet) => sheet.hoopStressMpa, 1],
  [msg('Axial compression in the fault'), 'kN', (sheet) => sheet.axialCompressionKn, 1],
  [msg('Voltage per turn in the fault'), 'V', (sheet) => sheet.faultTurnVoltageV],
  [msg('Height of the set'), 'mm', (sheet) => sheet.set?.heightMm, 0],
  [msg('Floor space, length'), 'mm', (sheet) => sheet.set?.lengthMm, 0],
  [msg('Floor space, width'), 'mm', (sheet) => sheet.set?.widthMm, 0],
  [msg('Peak force between phases'), 'kN', (sheet) => sheet.set?.phaseForceKn, 1],
];

export const RESULTS = ROWS.map(([label, unit, of, decimals]): Result => ({
  get label() {
    return t(label);
  },
  unit,
  value: ({ sheet }) => of(sheet),
  decimals,
  signed: label === msg('Inductance error'),
}));

export function resultText(result: Result, design: Described): string {
  const value = result.value(design);
  const text = result.decimals === undefined ? figure(value) : fixed(value, result.decimals);
  return result.signed ? signed(text) : text;
}

export function resultsOf(sheet: SheetFragment): Fact[] {
  const known = RESULTS.filter(({ value }) => value({ sheet }) != null);
  return [
    ...known.map((result): Fact => [result.label, withUnit(resultText(result, { sheet }), result.unit)]),
    [t('Loss model'), LOSS_MODELS[sheet.lossModel]],
    [t('Thermal model'), THERMAL_MODELS[sheet.requirements.construction.thermalModel]],
  ];
}
