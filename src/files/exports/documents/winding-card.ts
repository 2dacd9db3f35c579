// The shop's card: one part for each coil that is wound differently.
import type { Translate } from '../../../i18n';
import { wordViolation, wordWarning, type Warning } from '../../../reactor/findings';
import { materialsOf } from '../../../reactor/materials';
import { secondOpinion } from '../../../reactor/second-opinion';
import { sum } from '../../../reactor/sum';
import type { CalculationSheet } from '../../../reactor/types';
import { BLANK, facts, table, text, type Block, type ExportDocument, type Part } from '../document';
import { opinionCautions, type Opinion } from './second-opinion';
import { fileTitle, footerOf, orderFacts, releaseFacts, stateOf, type Subject } from './subject';
import { encapsulationTable, holdText, layerTable, type Coil } from './winding-tables';
import { conductorName } from './words';

/** The warnings that a winder would run into. The others concern the engineer. */
const SHOP_WARNINGS: Warning['code'][] = [
  'THERMAL_RUNAWAY',
  'TURNS_DO_NOT_FIT',
  'LAYERS_OVERLAP',
  'BORE_DIFFERS',
  'NO_SUCH_MANDREL',
  'TURNS_OFF_ARM',
  'WIRE_NOT_STOCKED',
];

function coilsOf(sheet: CalculationSheet, t: Translate): (Coil & { name: string; count: number })[] {
  const { set } = sheet;
  if (set?.layout !== 'STACKED') {
    return [{ name: t('Winding card'), count: set ? 3 : 1, sheet: set?.phases[0] ?? sheet, isReversed: false }];
  }
  return [
    { name: t('Bottom and top coils'), count: 2, sheet: set.phases[0], isReversed: false },
    { name: t('Middle coil'), count: 1, sheet: set.phases[1], isReversed: true },
  ];
}

function cautions({ sheet, stored }: Subject, coil: Coil, opinion: Opinion, t: Translate): Block[] {
  const count = (coil.isReversed ? stored?.woundMiddleEncapsulations : stored?.woundEncapsulations) ?? 0;
  return text(
    null,
    [
      stored?.state === 'SUPERSEDED' && t('Do not wind from this card: another design has taken its place.'),
      stored?.state !== 'SUPERSEDED' && stored?.state !== 'RELEASED' && t('This design is not released for winding.'),
      ...sheet.violations.map((violation) => wordViolation(violation, t)),
      ...sheet.warnings.filter(({ code }) => SHOP_WARNINGS.includes(code)).map((warning) => wordWarning(warning, t)),
      ...opinionCautions(sheet, opinion, t),
      count > 0 &&
        t(
          'Encapsulation 1 is already wound, and stands here as measured.|Encapsulations 1 to {{count}} are already wound, and stand here as measured.',
          { count },
        ),
    ],
    'bold',
  );
}

function direction({ sheet, isReversed }: Coil, t: Translate): Block[] {
  const arms = sheet.requirements.construction.spiderArms;
  const paragraphs = [
    isReversed
      ? t('COUNTERCLOCKWISE, seen from above, from the bottom up. This is the other way from the bottom and top coils.')
      : t('CLOCKWISE, seen from above, from the bottom up.'),
    arms === null
      ? t('Every layer starts at the terminal. Angles count clockwise from it, seen from above.')
      : t('Both spiders have {{arms}} arms, numbered clockwise seen from above. Arm 1 bears the terminal.', { arms }),
    t('All layers are centered on one mid-plane, and connected in parallel.'),
  ];
  return text(t('Direction'), paragraphs).map((block) => ({
    ...block,
    drawing: isReversed ? 'SPIDER_REVERSED' : 'SPIDER',
  }));
}

function wireToDraw(sheet: CalculationSheet, t: Translate): Block[] {
  const materials = materialsOf(sheet);
  const note = t('For one coil: {{conductor}}, {{mass}} kg in all. Add leads and waste.', {
    conductor: conductorName(sheet, t),
    mass: sum(materials, ({ massKg }) => massKg).toFixed(1),
  });
  return table(
    t('Wire to draw'),
    materials,
    [
      { label: t('Wire'), unit: 'mm', decimals: 2, of: ({ wireDiameterMm }) => wireDiameterMm },
      { label: t('Length'), unit: 'm', decimals: 0, of: ({ lengthM }) => Math.ceil(lengthM) },
      { label: t('Bare mass'), unit: 'kg', decimals: 1, of: ({ massKg }) => massKg },
      { label: t('Drawn##from stock'), unit: 'kg', of: () => BLANK },
      { label: t('Returned'), unit: 'kg', of: () => BLANK },
    ],
    { note },
  );
}

export function windingCard(subject: Subject, t: Translate): ExportDocument {
  const coils = coilsOf(subject.sheet, t);
  const opinion = secondOpinion(subject.sheet);
  // A sheet without scatter cannot say what to hold, but its second opinion can.
  const scattered = opinion && !subject.sheet.asBuilt ? coilsOf(opinion, t) : coils;
  const { rating, construction } = subject.sheet.requirements;
  const parts = coils.map(({ name, count, ...coil }, index): Part => ({
    name,
    title: [t('Winding card'), coils.length > 1 && name, stateOf(subject, t)].filter(Boolean).join(' · '),
    notRead: true,
    isForm: true,
    blocks: [
      ...cautions(subject, coil, opinion, t),
      ...facts(null, [
        [t('Design'), subject.name],
        [t('Specification'), subject.specification],
        ...orderFacts(subject, t),
        ...releaseFacts(subject, t),
        [t('Such coils in a set'), subject.sheet.set && count],
        [t('Rated current'), rating.currentA, 'A'],
        [t('Rated inductance'), rating.inductanceMh, 'mH'],
        [t('Conductor'), conductorName(coil.sheet, t)],
        [t('Mandrel diameter'), coil.sheet.innerDiameterMm, 'mm', 1],
        [t('Mandrel circumference'), Math.PI * coil.sheet.innerDiameterMm, 'mm', 1],
        [t('Wall thickness'), construction.wallThicknessMm, 'mm'],
        [t('Serial number'), BLANK],
        [t('Wound by, date'), BLANK],
        [t('Checked by, date'), BLANK],
      ]),
      ...direction(coil, t),
      ...holdText(scattered[index].sheet, t),
      ...encapsulationTable(coil.sheet, t),
      ...wireToDraw(coil.sheet, t),
      ...layerTable(coil, coils.length > 1 ? name : null, t),
    ],
  }));
  const footer = footerOf(subject, t('Winding card'), subject.name, t);
  return { title: fileTitle(subject, t('winding card')), footer, landscape: false, parts };
}
