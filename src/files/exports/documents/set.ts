// What a three-phase set adds to a document.
import type { Translate } from '../../../i18n';
import type { CalculationSheet } from '../../../reactor/types';
import { facts, table, type Block, type Fact } from '../document';
import { LAYOUTS, PHASES } from './words';

/** Fit for a customer to read. */
export function setFacts({ set, totalMassKg }: CalculationSheet, t: Translate): Fact[] {
  if (!set) return [];
  const isStacked = set.layout === 'STACKED';
  return [
    [t('Three phases'), t(LAYOUTS[set.layout])],
    [t('Clear gap between windings'), set.gapMm, 'mm', 0],
    [t('Distance between centers'), set.centerDistanceMm, 'mm', 0],
    [t('Height of the set'), isStacked ? set.heightMm : null, 'mm', 0],
    [t('Floor space, length'), isStacked ? null : set.lengthMm, 'mm', 0],
    [t('Floor space, width'), isStacked ? null : set.widthMm, 'mm', 0],
    [t('Total mass of the set'), set.phases.length * totalMassKg, 'kg', 0],
    [t('Peak force between phases'), set.phaseForceKn, 'kN', 1],
  ];
}

export function setTables(sheet: CalculationSheet, t: Translate): Block[] {
  const { set } = sheet;
  if (!set) return [];
  const note = t(
    'Elsewhere, masses, losses and costs are those of a mean phase, and limited figures those of the worst.',
  );
  return [
    ...facts(t('Three-phase set'), setFacts(sheet, t), { drawing: 'OUTLINE' }),
    ...table(
      t('Phases'),
      set.phases,
      [
        { label: t('Coil'), of: (_, index) => t(PHASES[set.layout][index]) },
        { label: t('Inductance'), unit: 'mH', decimals: 4, of: ({ inductanceMh }) => inductanceMh },
        { label: t('Inductance error'), unit: '%', decimals: 2, of: (phase) => phase.inductanceErrorPercent },
        { label: t('Mass'), unit: 'kg', decimals: 2, of: ({ massKg }) => massKg },
        { label: t('Loss'), unit: 'W', decimals: 1, of: ({ lossW }) => lossW },
        { label: t('Temperature rise'), unit: 'K', decimals: 2, of: (phase) => phase.maxTemperatureRiseK },
        { label: t('Hot-spot rise'), unit: 'K', decimals: 2, of: (phase) => phase.maxHotSpotRiseK },
        { label: t('Rise as built'), unit: 'K', decimals: 2, of: ({ asBuilt }) => asBuilt?.temperatureRiseK },
      ],
      { note },
    ),
  ];
}
