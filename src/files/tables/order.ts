// Puts rows that may be sorted any way into the order of the winding, and finds those that are missing or doubled.
import { placeOf } from '../layout/layer-row';
import { MAX_COLUMNS } from '../limits';
import { named, quote, say, type Findings, type Statement } from '../problems';
import { DESIGN_NAME } from '../terms/design-terms';
import { ENCAPSULATION, LAYER } from '../terms/layer-terms';
import { nameIn } from './designs';
import { anyDiameterOf, type TableLayer } from './layers';

/** The layers of one encapsulation, with the number that the file gives it. */
export interface LayerGroup {
  number?: number;
  layers: TableLayer[];
}

/** Sorted by the first measure that every item has. With none, they stay in the file's order. */
function sortedBy<Item>(items: Item[], ...measures: ((item: Item) => number | undefined)[]): Item[] {
  const measure = measures.find((candidate) => items.every((item) => candidate(item) !== undefined));
  return measure ? items.toSorted((first, second) => (measure(first) ?? 0) - (measure(second) ?? 0)) : items;
}

function positionOf({ row: { line } }: TableLayer): number {
  const { row = 0, column = 0 } = line.at(0);
  return row + column / MAX_COLUMNS;
}

/** Undefined unless each item has a diameter, and each differs from the one before in the same direction. */
function runsInward(diameters: (number | undefined)[]): boolean | undefined {
  const signs = new Set(
    diameters.slice(1).map((diameter, index) => Math.sign(Number(diameter) - Number(diameters[index]))),
  );
  return signs.size === 1 && (signs.has(1) || signs.has(-1)) ? signs.has(-1) : undefined;
}

/** A slip in a design's name splits the design, which shows only as a gap in its numbers. */
function inDesign({ row }: TableLayer): Statement | string {
  const name = row.entries.get(DESIGN_NAME);
  return name ? say('IN_DESIGN', { name: quote(nameIn(name)) }) : '';
}

/** Layers count on through the winding, or anew in each encapsulation, from 1 or from 0. */
function checkNumbering(groups: LayerGroup[], findings: Findings): void {
  const start = groups[0].layers[0].number === 0 ? 0 : 1;
  const countsOn = groups.at(1)?.layers[0].number !== start;
  let previous: TableLayer | undefined;
  for (const { layers } of groups) {
    if (!countsOn) previous = undefined;
    for (const layer of layers) {
      const expected = (previous?.number ?? start - 1) + 1;
      if (layer.number !== expected) {
        findings.errors.add(
          placeOf(layer.row, LAYER),
          layer.number === previous?.number
            ? say('DOUBLED_LAYER', { number: layer.number, row: placeOf(previous?.row ?? layer.row, LAYER).row })
            : say('MISSING_LAYER', { number: layer.number, expected, where: inDesign(layer) }),
        );
        return;
      }
      previous = layer;
    }
  }
}

function checkEncapsulationNumbers(groups: LayerGroup[], findings: Findings): void {
  if (groups.some(({ number }) => number === undefined)) return;
  const start = groups[0].number === 0 ? 0 : 1;
  const gap = groups.findIndex(({ number }, index) => number !== start + index);
  if (gap < 0) return;
  findings.errors.add(
    placeOf(groups[gap].layers[0].row, ENCAPSULATION),
    say('MISSING_ENCAPSULATION', {
      number: groups[gap].number,
      expected: start + gap,
      where: inDesign(groups[gap].layers[0]),
    }),
  );
}

/** With neither numbers nor diameters, only the order of the rows tells which layer lies where. */
function checkRowOrder(layers: TableLayer[], findings: Findings): void {
  const stray = layers.find((layer, index) => index > 0 && positionOf(layer) < positionOf(layers[index - 1]));
  if (!stray) return;
  findings.errors.add(stray.row.place, say('ROWS_OUT_OF_ORDER', { term: named(LAYER) }));
}

/** @param isListedInward Whether a note says that the outermost layer comes first. Diameters count before it. */
export function inRadialOrder(unordered: LayerGroup[], isListedInward: boolean, findings: Findings): LayerGroup[] {
  const diameterOf = ({ layers }: LayerGroup): number | undefined => layers.map(anyDiameterOf).find(Boolean);
  const groups = sortedBy(
    unordered.map(({ number, layers }) => ({
      number,
      layers: sortedBy(layers, (layer) => layer.number, anyDiameterOf),
    })),
    (group) => group.number,
    (group) => (group.layers.every(anyDiameterOf) ? diameterOf(group) : undefined),
    (group) => group.layers[0].number,
  );
  const layers = groups.flatMap((group) => group.layers);
  const isDescending = layers.length > 1 && positionOf(layers[0]) > positionOf(layers[layers.length - 1]);
  checkEncapsulationNumbers(groups, findings);
  if (layers.every(({ number }) => number !== undefined)) checkNumbering(groups, findings);
  else if (!layers.every((layer) => layer.sharesRow || anyDiameterOf(layer))) checkRowOrder(layers, findings);

  // Where the numbers fall from row to row, sorting by them has turned the list already.
  const areGroupsInward = runsInward(groups.map(diameterOf)) ?? (isListedInward && !isDescending);
  const turned = groups.map((group) => {
    const byNote = isListedInward && (!isDescending || group.layers[0].number === undefined);
    const isInward = runsInward(group.layers.map(anyDiameterOf)) ?? (byNote || areGroupsInward);
    return isInward && group.layers.length > 1 ? { ...group, layers: group.layers.toReversed() } : group;
  });
  const isTurned = turned.some((group, index) => group !== groups[index]) || (areGroupsInward && groups.length > 1);
  if (isTurned) findings.warnings.add(layers[0].row.place, say('NUMBERED_INWARD'));
  return areGroupsInward ? turned.toReversed() : turned;
}
