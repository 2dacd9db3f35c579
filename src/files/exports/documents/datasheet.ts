// The customer's datasheet. It picks each figure by name, so that nothing added to a sheet can reach a customer unasked.
import type { Translate } from '../../../i18n';
import { KIND_NAMES } from '../../../reactor/orders/title';
import { secondOpinion } from '../../../reactor/second-opinion';
import type { CalculationSheet } from '../../../reactor/types';
import { facts, table, text, type Block, type ExportDocument } from '../document';
import { brokenBy } from './second-opinion';
import { setFacts } from './set';
import { fieldTables, type FieldRequest } from './stray-field';
import { footerOf, orderFacts, type Subject } from './subject';
import { conductorName, PHASES } from './words';

function ratings({ requirements: { rating, limits, duty } }: CalculationSheet, t: Translate): Block[] {
  const signed = (percent: number): string => (percent > 0 ? `+${percent}` : String(percent).replace('-', '−'));
  const fault = duty.shortCircuit;
  return [
    ...facts(t('Ratings of one coil'), [
      [t('Rated inductance'), rating.inductanceMh, 'mH'],
      [
        t('Tolerance'),
        `${signed(limits.minInductanceErrorPercent)} / ${signed(limits.maxInductanceErrorPercent)}`,
        '%',
      ],
      [t('Rated reactance'), rating.voltageV / rating.currentA, 'Ω'],
      [t('Rated current'), rating.currentA, 'A'],
      [t('Voltage across the coil'), rating.voltageV, 'V'],
      [t('Rated power'), rating.powerKvar, 'kvar'],
      [t('Rated frequency'), rating.frequencyHz, 'Hz'],
    ]),
    ...facts(t('Service conditions'), [
      [t('Continuous overload factor'), duty.overloadFactor],
      [t('Short-circuit current'), fault && fault.currentA / 1e3, 'kA'],
      [t('Short-circuit duration'), fault?.durationS, 's'],
      [t('Peak current'), fault && (fault.peakFactor * fault.currentA) / 1e3, 'kA'],
      [t('Ambient temperature'), duty.ambientTemperatureC, '°C'],
      [t('Altitude'), duty.altitudeM, 'm'],
    ]),
    ...table(t('Harmonics'), duty.harmonics, [
      { label: t('Harmonic order'), of: ({ order }) => order },
      { label: t('Frequency'), unit: 'Hz', of: ({ frequencyHz }) => frequencyHz },
      { label: t('Current'), unit: 'A', of: ({ currentA }) => currentA },
    ]),
  ];
}

function performance(sheet: CalculationSheet, t: Translate): Block[] {
  const { construction, limits } = sheet.requirements;
  const isDetailed = sheet.lossModel === 'DETAILED';
  const stated = { temperature: isDetailed ? construction.referenceTemperatureC : 20 };
  const note = t('The loss is at the rated current with its harmonics. Temperatures include the overload too.');
  return facts(
    t('Computed figures of one coil'),
    [
      [t('Inductance'), sheet.inductanceMh, 'mH'],
      [isDetailed ? t('Loss at {{temperature}} °C', stated) : t('Loss'), sheet.lossW, 'W', 0],
      [t('DC resistance at {{temperature}} °C', stated), 1e3 * sheet.dcResistanceOhm, 'mΩ'],
      [t('Quality factor'), sheet.qualityFactor, undefined, 0],
      [t('Highest mean temperature rise'), sheet.asBuilt?.temperatureRiseK ?? sheet.maxTemperatureRiseK, 'K', 1],
      [t('Temperature rise limit'), limits.maxTemperatureRiseK, 'K'],
      [t('Hot-spot rise'), sheet.asBuilt?.hotSpotRiseK ?? sheet.maxHotSpotRiseK, 'K', 1],
      [t('After the short circuit'), sheet.shortCircuitTemperatureC, '°C', 0],
    ],
    { note },
  );
}

function outline(sheet: CalculationSheet, t: Translate): Block[] {
  const { set } = sheet;
  const note = t(
    'Dimensions are those of the winding, without spiders, terminals and insulators. The total mass includes resin and spiders.',
  );
  return [
    ...facts(
      t('Outline and masses'),
      [
        [t('Conductor'), conductorName(sheet, t)],
        [t('Inner diameter'), sheet.innerDiameterMm, 'mm', 0],
        [t('Outer diameter'), sheet.outerDiameterMm, 'mm', 0],
        [t('Winding height'), sheet.heightMm, 'mm', 0],
        [t('Conductor mass of one coil'), sheet.massKg, 'kg', 1],
        [t('Total mass of one coil'), sheet.totalMassKg, 'kg', 1],
        ...setFacts(sheet, t),
      ],
      { note, drawing: 'OUTLINE' },
    ),
    ...table(t('Phases'), set?.phases ?? [], [
      { label: t('Coil'), of: (_, index) => set && t(PHASES[set.layout][index]) },
      { label: t('Inductance'), unit: 'mH', decimals: 4, of: ({ inductanceMh }) => inductanceMh },
      { label: t('Loss'), unit: 'W', decimals: 0, of: ({ lossW }) => lossW },
      { label: t('Total mass'), unit: 'kg', decimals: 0, of: ({ totalMassKg }) => totalMassKg },
    ]),
  ];
}

export function datasheet(subject: Subject, t: Translate, field: FieldRequest): ExportDocument {
  const { sheet, stored } = subject;
  const opinion = secondOpinion(sheet);
  const { powerKvar } = sheet.requirements.rating;
  const blocks = [
    ...facts(null, [
      [t('Kind of reactor'), stored?.order && t(KIND_NAMES[stored.order.kind])],
      [t('System voltage'), stored?.order?.systemVoltageKv, 'kV'],
      ...orderFacts(subject, t),
    ]),
    ...ratings(sheet, t),
    ...performance(sheet, t),
    ...outline(sheet, t),
    ...fieldTables(sheet, t, field, t('Magnetic clearances, from the center')),
    ...text(null, [
      opinion &&
        t(
          'The temperatures above come from an empirical formula. With eddy loss, heat transfer and the scatter of winding, the loss is {{loss}} W and the temperature rise {{rise}} K.',
          {
            loss: opinion.lossW.toFixed(0),
            rise: (opinion.asBuilt?.temperatureRiseK ?? opinion.maxTemperatureRiseK).toFixed(1),
          },
        ),
      brokenBy(opinion, sheet).length > 0 && t('By those figures, a specified limit is not met.'),
      sheet.thermalRunaway && t('The winding reaches no steady temperature. The rises above only show that it fails.'),
      sheet.violations.length > 0 && t('This design does not meet all of its specified limits.'),
      t('All figures are computed, not measured. No conformity to a standard is claimed.'),
    ]),
  ];
  return {
    title: `${t('datasheet')} ${stored?.orderNumber ?? ''} ${Number(powerKvar.toPrecision(4))} kvar`,
    footer: footerOf(subject, t('Datasheet'), null, t),
    landscape: false,
    parts: [{ name: t('Datasheet'), title: t('Datasheet: dry-type air-core reactor'), blocks }],
  };
}
