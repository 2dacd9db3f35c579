// The tables that go with a calculation sheet. Imports skip them, since all of it is computed.
import type { Translate } from '../../../i18n';
import { marginsOf } from '../../../reactor/margins';
import { materialsOf } from '../../../reactor/materials';
import { LIMITS } from '../../../reactor/requirements';
import type { CalculationSheet, Margin } from '../../../reactor/types';
import { facts, table, type Block } from '../document';
import { conductorName, dimensionName, PHASES } from './words';

export function marginTables(sheet: CalculationSheet, t: Translate): Block[] {
  const margins = marginsOf(sheet);
  const isShared = (label: string): boolean => margins.filter((margin) => margin.label === label).length > 1;
  const nameOf = ({ label, limit }: Margin): string => t(isShared(label) ? LIMITS[limit].label : label);
  const note = [
    t('The rated voltage is that across the coil.'),
    t('Temperatures, current densities and voltages include harmonics and overload.'),
    sheet.asBuilt && t('Rises are as built.'),
    margins.some(({ met, binding }) => met && binding) &&
      t('A limit binds when so little room is left that it holds the design.'),
  ];
  return table(
    t('Margins'),
    margins,
    [
      { label: t('Limit'), of: nameOf },
      { label: t('Unit'), of: ({ unit }) => unit },
      { label: t('Bound'), of: ({ limit }) => (LIMITS[limit].direction === 'min' ? t('at least') : t('at most')) },
      { label: t('Allowed'), decimals: 2, of: ({ allowed }) => allowed },
      { label: t('Actual'), decimals: 2, of: ({ actual }) => actual },
      { label: t('Margin'), decimals: 2, of: ({ margin }) => margin },
      { label: t('Verdict'), of: ({ met }) => (met ? t('met') : t('BROKEN')) },
      { label: t('Binds'), of: ({ met, binding }) => (met && binding ? t('yes') : null) },
    ],
    { note: note.filter(Boolean).join(' ') },
  );
}

export function asBuiltTables({ asBuilt }: CalculationSheet, t: Translate): Block[] {
  if (!asBuilt) return [];
  return [
    ...facts(t('As built: 95 of 100 units stay within'), [
      [t('Temperature rise'), asBuilt.temperatureRiseK, 'K', 2],
      [t('Hot-spot rise'), asBuilt.hotSpotRiseK, 'K', 2],
      [t('Loss'), asBuilt.lossW, 'W', 1],
      [t('Lowest inductance'), asBuilt.minInductanceMh, 'mH', 4],
      [t('Highest inductance'), asBuilt.maxInductanceMh, 'mH', 4],
    ]),
    ...table(t('What to hold most closely'), asBuilt.sensitivities, [
      { label: t('Dimension'), of: (sensitivity) => dimensionName(sensitivity, t) },
      { label: t('Rise for one standard deviation'), unit: 'K', decimals: 2, of: ({ riseK }) => riseK },
      { label: t('Share of the scatter'), unit: '%', decimals: 0, of: ({ sharePercent }) => sharePercent },
    ]),
  ];
}

export function lossTables({ losses, lossW, spectrum }: CalculationSheet, t: Translate): Block[] {
  const parts: [string, number | null][] = [
    [t('Resistive (I²R)'), losses.resistiveW],
    [t('Added by the loss factor'), losses.allowanceW],
    [t('Eddy'), losses.eddyW],
    [t('Stray'), losses.strayW],
    [t('Total'), lossW],
  ];
  return [
    ...table(
      t('Loss parts'),
      parts.filter(([, partW]) => partW !== null),
      [
        { label: t('Part'), of: ([part]) => part },
        { label: t('Loss'), unit: 'W', decimals: 1, of: ([, partW]) => partW },
      ],
      { note: t('With harmonics, without overload.') },
    ),
    ...table(t('Loss by frequency'), spectrum.length > 1 ? spectrum : [], [
      { label: t('Frequency'), unit: 'Hz', decimals: 1, of: ({ frequencyHz }) => frequencyHz },
      { label: t('Current'), unit: 'A', decimals: 2, of: ({ currentA }) => currentA },
      { label: t('Voltage'), unit: 'V', decimals: 1, of: ({ voltageV }) => voltageV },
      { label: t('Resistive loss'), unit: 'W', decimals: 1, of: ({ resistiveLossW }) => resistiveLossW },
      { label: t('Eddy loss'), unit: 'W', decimals: 1, of: ({ eddyLossW }) => eddyLossW },
    ]),
  ];
}

/** A set has one table for each phase. */
export function encapsulationTables(sheet: CalculationSheet, t: Translate): Block[] {
  const { set } = sheet;
  const forces = t('Forces are at the peak of the short circuit; a negative stress points inward.');
  const note = `${t('Heat and rises include the overload.')} ${sheet.hoopStressMpa === null ? '' : forces}`.trim();
  return (set?.phases ?? [sheet]).flatMap(({ encapsulations }, phase, { length }) =>
    table(
      set ? t('Encapsulations: {{coil}}', { coil: t(PHASES[set.layout][phase]) }) : t('Encapsulations##table'),
      encapsulations,
      [
        { label: t('Encapsulation'), of: (_, index) => index + 1 },
        { label: t('Inner diameter'), unit: 'mm', decimals: 2, of: ({ innerDiameterMm }) => innerDiameterMm },
        { label: t('Outer diameter'), unit: 'mm', decimals: 2, of: ({ outerDiameterMm }) => outerDiameterMm },
        { label: t('Height'), unit: 'mm', decimals: 2, of: ({ heightMm }) => heightMm },
        { label: t('Loss'), unit: 'W', decimals: 1, of: ({ lossW }) => lossW },
        { label: t('Temperature rise'), unit: 'K', decimals: 2, of: ({ temperatureRiseK }) => temperatureRiseK },
        { label: t('Hot-spot rise'), unit: 'K', decimals: 2, of: ({ hotSpotRiseK }) => hotSpotRiseK },
        { label: t('Heat'), unit: 'W', decimals: 1, of: ({ heatW }) => heatW },
        { label: t('Hoop stress'), unit: 'MPa', decimals: 1, of: ({ hoopStressMpa }) => hoopStressMpa },
        { label: t('Axial compression'), unit: 'kN', decimals: 1, of: (row) => row.axialCompressionKn },
      ],
      { note: phase === length - 1 ? note : undefined },
    ),
  );
}

export function faultFacts(sheet: CalculationSheet, t: Translate): Block[] {
  return facts(t('Short circuit'), [
    [t('Temperature at its end'), sheet.shortCircuitTemperatureC, '°C', 1],
    [t('Hoop stress'), sheet.hoopStressMpa, 'MPa', 1],
    [t('Axial compression'), sheet.axialCompressionKn, 'kN', 1],
    [t('Voltage per turn'), sheet.faultTurnVoltageV, 'V', 1],
  ]);
}

export function materialTables(sheet: CalculationSheet, t: Translate): Block[] {
  const { costs, set } = sheet;
  const wire = materialsOf({ encapsulations: (set?.phases ?? [sheet]).flatMap((coil) => coil.encapsulations) });
  const conductor = conductorName(sheet, t);
  return [
    ...table(
      t('Materials'),
      wire,
      [
        { label: t('Wire diameter'), unit: 'mm', decimals: 2, of: ({ wireDiameterMm }) => wireDiameterMm },
        { label: t('Length'), unit: 'm', decimals: 1, of: ({ lengthM }) => lengthM },
        { label: t('Mass'), unit: 'kg', decimals: 2, of: ({ massKg }) => massKg },
      ],
      {
        note: set
          ? t('{{conductor}} for all three coils, without leads.', { conductor })
          : t('{{conductor}}, without leads.', { conductor }),
      },
    ),
    ...facts(t('Masses of one coil'), [
      [conductor, sheet.massKg, 'kg', 2],
      [t('Resin and glass'), sheet.resinMassKg, 'kg', 2],
      [t('Spiders'), sheet.spiderMassKg, 'kg', 2],
      [t('Total mass'), sheet.totalMassKg, 'kg', 2],
    ]),
    ...facts(t('Works cost of one coil'), [
      [conductor, costs?.conductor, undefined, 2],
      [t('Resin and glass'), costs?.resin, undefined, 2],
      [t('Spiders'), costs?.spiders, undefined, 2],
      [t('Work on the encapsulations'), costs?.encapsulations, undefined, 2],
      [t('Winding the wire'), costs?.winding, undefined, 2],
      [t('Setting up the wire sizes'), costs?.wireSizes, undefined, 2],
      [t('Works cost'), sheet.worksCost, undefined, 2],
    ]),
  ];
}
