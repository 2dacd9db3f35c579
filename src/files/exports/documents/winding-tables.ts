// The card's figures, as a winder sets and measures them.
import type { Translate } from '../../../i18n';
import { FACTORY_CONSTRUCTION } from '../../../reactor/orders/factory-basis';
import type { CalculationSheet, Encapsulation, Layer } from '../../../reactor/types';
import { layerPositions } from '../../terms/layer-terms';
import { BLANK, table, text, type Block } from '../document';
import { dimensionName } from './words';

export interface Coil {
  sheet: CalculationSheet;
  isReversed: boolean;
}

/** A tolerance is this many standard deviations of the scatter, which 95 of 100 dimensions then keep. */
const DEVIATIONS = 2;
/** The model knows only the share of a duct that its sticks cover, so the card counts sticks of this width. */
const STICK_WIDTH_MM = 20;
const HELD_DIMENSIONS = 3;

function wireOf({ strands, wireDiameterMm }: Encapsulation): string {
  return `${strands} × ${wireDiameterMm.toFixed(wireDiameterMm === Number(wireDiameterMm.toFixed(2)) ? 2 : 3)}`;
}

export function holdText({ asBuilt, requirements }: CalculationSheet, t: Translate): Block[] {
  const { ductMm, heightPercent } = requirements.construction.scatter ?? FACTORY_CONSTRUCTION.scatter;
  const sentences = asBuilt?.sensitivities.slice(0, HELD_DIMENSIONS).map((sensitivity) =>
    t('{{dimension}}: {{share}} % of the scatter in temperature. {{deviation}} off moves a rise by up to {{rise}} K.', {
      share: sensitivity.sharePercent.toFixed(0),
      dimension: dimensionName(sensitivity, t),
      deviation: sensitivity.dimension === 'DUCT' ? `${ductMm} mm` : `${heightPercent} %`,
      rise: sensitivity.riseK.toFixed(1),
    }),
  );
  return text(t('Hold these most closely'), sentences ?? []);
}

export function encapsulationTable(
  { encapsulations, innerDiameterMm, requirements }: CalculationSheet,
  t: Translate,
): Block[] {
  const { scatter, ductStickCoveragePercent } = requirements.construction;
  const { ductMm, heightPercent } = scatter ?? FACTORY_CONSTRUCTION.scatter;
  const gainToleranceMm = 2 * Math.PI * DEVIATIONS * ductMm;
  const rows = encapsulations.map((encapsulation, index) => {
    const insideMm = index === 0 ? innerDiameterMm : encapsulations[index - 1].outerDiameterMm;
    const coveredMm = (ductStickCoveragePercent / 100) * Math.PI * insideMm;
    const sticks =
      index === 0
        ? null
        : {
            count: Math.floor(coveredMm / STICK_WIDTH_MM),
            thicknessMm: (encapsulation.innerDiameterMm - insideMm) / 2,
          };
    return { ...encapsulation, number: index + 1, insideMm, sticks };
  });
  const notes = [
    t(
      'Measure over the finished outer wall. The gain is over the encapsulation inside, or the mandrel: hold it within ±{{tolerance}} mm.',
      { tolerance: gainToleranceMm.toFixed(1) },
    ),
    rows.length > 1 &&
      t(
        'Sticks go on before the encapsulation, evenly spaced: {{width}} mm wide and {{length}} mm long. Sticks of another width may cover up to {{share}} % of the circumference.',
        {
          width: STICK_WIDTH_MM,
          length: Math.ceil(Math.max(...rows.map(({ heightMm }) => heightMm))),
          share: ductStickCoveragePercent,
        },
      ),
    !scatter && t('The tolerances are usual ones. This design was not made to keep its limits within them.'),
  ];
  return table(
    t('Encapsulations, from the inside out'),
    rows,
    [
      { label: t('No.'), of: ({ number }) => number },
      { label: t('Strands × wire'), unit: 'mm', of: wireOf },
      { label: t('Layers'), of: ({ layers }) => layers.length },
      { label: t('Sticks'), of: ({ sticks }) => sticks?.count },
      { label: t('Stick thickness'), unit: 'mm', decimals: 1, of: ({ sticks }) => sticks?.thicknessMm },
      { label: t('Gain'), unit: 'mm', decimals: 1, of: (row) => Math.PI * (row.outerDiameterMm - row.insideMm) },
      { label: t('Outer circumference'), unit: 'mm', decimals: 1, of: (row) => Math.PI * row.outerDiameterMm },
      // The errors of the ducts are independent, so their squares add up from the mandrel outward.
      { label: '±', unit: 'mm', decimals: 1, of: ({ number }) => gainToleranceMm * Math.sqrt(number) },
      { label: t('Measured'), unit: 'mm', of: () => BLANK },
      { label: t('Height'), unit: 'mm', decimals: 1, of: ({ heightMm }) => heightMm },
      { label: '±', unit: 'mm', decimals: 1, of: ({ heightMm }) => (DEVIATIONS * heightPercent * heightMm) / 100 },
      { label: t('Measured'), unit: 'mm', of: () => BLANK },
    ],
    { note: notes.filter(Boolean).join(' ') },
  );
}

export function layerTable({ sheet, isReversed }: Coil, name: string | null, t: Translate): Block[] {
  const { spiderArms, insulationMm } = sheet.requirements.construction;
  const rows = layerPositions(sheet);
  /** The place at which a layer ends, clockwise from its start, in so many steps to the turn. */
  const endOf = (rest: number, steps: number): number => (isReversed ? steps - rest : rest) % steps;
  const armOf = ({ extraArms }: Layer): number | null =>
    spiderArms === null || extraArms === null || !Number.isInteger(extraArms) ? null : 1 + endOf(extraArms, spiderArms);
  // It heads every further page, which must not be taken for that of another coil.
  const title = [t('Layers, from the inside out'), name, isReversed ? t('Counterclockwise') : t('Clockwise')];
  const angleOf = (layer: Layer): number | null => (armOf(layer) === null ? endOf(360 * (layer.turns % 1), 360) : null);
  const note = t(
    'The offset is from the lower end of the tallest layer. The length is that of one strand, without leads.',
  );
  return table(
    title.filter(Boolean).join(' · '),
    rows,
    [
      { label: t('Enc.'), of: ({ encapsulationNumber }) => encapsulationNumber },
      { label: t('Strands × wire'), unit: 'mm', of: ({ encapsulation }) => wireOf(encapsulation) },
      { label: t('Layer'), of: ({ layerNumber }) => layerNumber },
      { label: t('Whole turns'), of: ({ layer }) => layer.wholeTurns },
      { label: t('Extra arms'), of: ({ layer }) => layer.extraArms },
      {
        label: t('Extra part of a turn'),
        decimals: 3,
        of: ({ layer }) => (spiderArms === null ? layer.turns % 1 : null),
      },
      { label: t('Start arm'), of: () => spiderArms && 1 },
      { label: t('End arm'), of: ({ layer }) => armOf(layer) },
      { label: t('End angle'), unit: '°', decimals: 0, of: ({ layer }) => angleOf(layer) },
      { label: t('Turns counted'), of: () => BLANK },
      { label: t('Height'), unit: 'mm', decimals: 1, of: ({ layer }) => layer.heightMm },
      { label: t('Offset'), unit: 'mm', decimals: 1, of: ({ layer }) => (sheet.heightMm - layer.heightMm) / 2 },
      {
        label: t('Tape over the wire'),
        unit: 'mm',
        decimals: 1,
        of: ({ layer, encapsulation }) =>
          Math.PI * (layer.meanDiameterMm + encapsulation.wireDiameterMm + insulationMm),
      },
      {
        label: t('Length'),
        unit: 'm',
        decimals: 1,
        of: ({ layer, encapsulation }) => layer.wireLengthM / encapsulation.strands,
      },
    ],
    { note },
  );
}
