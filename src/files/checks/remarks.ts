// Words that are not understood as a whole, but that speak of something which would change the design.
import { METALS } from '../../reactor/conductor';
import { cellText } from '../grids/grid';
import { valueIn } from '../layout/columns';
import type { Remark } from '../layout/facts';
import type { ProblemCode } from '../messages';
import { named, quote, say } from '../problems';
import { valueAt, type PartialRequirements } from '../requirement-paths';
import { roughNumber } from '../tables/numbers';
import type { ComputedReading } from '../tables/reading';
import { DESIGN_NAME, MASS } from '../terms/design-terms';
import { MEAN_DIAMETER, STRANDS, WIRE_DIAMETER } from '../terms/layer-terms';
import { CONDUCTOR, DENSITY, FREQUENCY } from '../terms/requirement-terms';
import { NOTE_COLUMN } from '../terms/vocabularies';
import type { Term } from '../terms/vocabulary';
import { mentions, saysOnly, wordingOf } from '../terms/wording';
import type { Concept } from '../terms/words/concepts';
import type { Doubt } from './geometry';

const { densityKgPerM3, resistivityOhmMm2PerM } = METALS.COPPER;
const COPPER_CONSTANTS = [densityKgPerM3, densityKgPerM3 / 1e3, resistivityOhmMm2PerM, resistivityOhmMm2PerM * 1e-6];

/** The texts in the table's own rows that no term reads, each with its header. */
function remarksInRows({ table }: ComputedReading): (Remark & { isOfLayer: boolean })[] {
  const texts = new Map<string, Remark & { isOfLayer: boolean }>();
  for (const {
    line,
    table: { others, columns },
  } of table.rows) {
    const note = columns.get(NOTE_COLUMN);
    for (const { index, text: header, isIgnored, place: headerPlace } of [
      ...others,
      ...(note ? [{ ...note, text: '' }] : []),
    ]) {
      const cell = valueIn(line, index);
      if (isIgnored || cell === undefined) continue;
      const isWords = typeof cell === 'string' && /\p{L}/u.test(cell);
      const text = isWords ? `${header} ${cell}`.trim() : header;
      if (!texts.has(text))
        texts.set(text, { text, place: isWords ? line.at(index) : headerPlace, isOfLayer: isWords });
    }
  }
  return [...texts.values()];
}

export function remarkDoubts(reading: ComputedReading, given: PartialRequirements): Doubt[] {
  const { table, coils, requirements } = reading;
  const isOpen = ({ key }: Term): boolean => !table.facts.has(key) && valueAt(given, key) == null;
  const isMetalOpen = isOpen(CONDUCTOR) && isOpen(DENSITY);
  const areStrandsOpen = coils.outer.some(({ strands, layers }) => !strands && !layers[0].height);

  const [lastPlaces, firstPlaces] = [table.remarks, table.remarks.toReversed()].map(
    (all) => new Map(all.map(({ text, place }) => [text, place])),
  );
  // A page's title stands above each block.
  const isRepeated = (text: string): boolean => firstPlaces.get(text) !== lastPlaces.get(text);

  function doubtOf({ text, place, value }: Remark, isOfLayer = false): Doubt | undefined {
    const wording = wordingOf(text);
    const { concepts } = wording;
    const number = roughNumber(value?.cell)?.value ?? NaN;
    const doubt = (code: ProblemCode, values = {}): Doubt => [
      place,
      say(code, { text: quote(`${text} ${cellText(value?.cell)}`), ...values }),
    ];
    const about = (term: Term): Doubt => doubt('SPEAKS_OF', { term: named(term) });
    if (isOfLayer && concepts.has('void')) return doubt('VOID_LAYER');
    const isInside =
      Number(place.row) > Number(table.place.row) && Number(place.row) < Number(table.rows.at(-1)?.place.row);
    if (
      !isOfLayer &&
      isInside &&
      concepts.has('design') &&
      !isRepeated(text) &&
      !table.rows[0].table.columns.has(DESIGN_NAME)
    )
      return doubt('ANOTHER_DESIGN');
    // "Copper loss" is said of aluminum too.
    if (
      (['harmless', 'terminal', 'spider', 'loss'] as const).some((concept) => concepts.has(concept)) &&
      !concepts.has('wire')
    )
      return undefined;
    if (concepts.has('flat') && (concepts.has('wire') || saysOnly(wording, 'flat', 'copper', 'aluminum')))
      return doubt('FLAT_WIRE');
    const has = (...any: Concept[]): boolean => any.some((concept) => concepts.has(concept));
    if (has('series') && !has('reactor') && !/capacitor|bank|电容/i.test(text)) return doubt('IN_SERIES');
    // With no figure of its own, such a sentence says what a column's figures are.
    const explains =
      !isOfLayer && !value && !/\d/.test(text) && lastPlaces.has(text) && /\s.*\s|\p{Script=Han}{5}/u.test(text);
    if (explains && has('insulated') && has('diameter') && !has('bare')) return about(WIRE_DIAMETER);
    const isPlain =
      table.rows[0].table.columns.get(MEAN_DIAMETER)?.label.term === MEAN_DIAMETER &&
      !mentions(table.rows[0].table.columns.get(MEAN_DIAMETER)?.text ?? '', 'mean');
    if (explains && isPlain && (has('radius') || (has('diameter') && has('inner', 'outer'))))
      return about(MEAN_DIAMETER);
    const isCopper =
      concepts.has('copper') ||
      concepts.has('othermetal') ||
      COPPER_CONSTANTS.some((own) => Math.abs(number / own - 1) < 0.01 && /[/³3Ω]/.test(text));
    if (isMetalOpen && isCopper && !concepts.has('harmless')) return about(CONDUCTOR);
    const hertz =
      concepts.has('frequency') || /hz|гц/i.test(text + cellText(value?.cell))
        ? (text + ' ' + number).match(/\b[56]0\b/g)
        : null;
    if (isOpen(FREQUENCY) && hertz?.every((own) => Number(own) !== requirements.rating.frequencyHz))
      return about(FREQUENCY);
    const isOfStrands =
      concepts.has('strand') ||
      (concepts.has('parallel') &&
        !concepts.has('layer') &&
        !concepts.has('encapsulation') &&
        !concepts.has('reactor'));
    return areStrandsOpen && isOfStrands && (isOfLayer || concepts.has('wire')) && number !== 1
      ? about(STRANDS)
      : undefined;
  }

  const copperMass = table.facts.get(MASS.key)?.find(({ label }) => label.metal === 'COPPER');
  const names = table.rows[0].table.columns.has(DESIGN_NAME)
    ? []
    : (table.facts.get(DESIGN_NAME.key) ?? []).filter(({ label }) => label.by === 'label');
  const all = [
    ...names.flatMap(({ cell, place }) =>
      cell === names[0].cell ? [] : [doubtOf({ text: `${DESIGN_NAME.label} ${cellText(cell)}`, place })],
    ),
    ...table.remarks.map((remark) => doubtOf(remark)),
    ...remarksInRows(reading).map((remark) => doubtOf(remark, remark.isOfLayer)),
    copperMass && doubtOf({ text: 'Cu', place: copperMass.labelPlace }),
  ];
  return all.filter((doubt) => doubt !== undefined).slice(0, 3);
}
