// Puts rows that may be sorted any way into the order of the winding, and finds those that are missing or doubled.
import { quote, type Findings } from '../problems';
import { DESIGN_NAME } from '../terms/design-terms';
import { ENCAPSULATION, LAYER } from '../terms/layer-terms';
import { nameIn } from './designs';
import { placeOf, type TableLayer } from './layers';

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

/** A slip in a design's name splits the design, which shows only as a gap in its numbers. */
function inDesign({ row }: TableLayer): string {
  const name = row.entries.get(DESIGN_NAME);
  return name ? ` in the design ${quote(nameIn(name))}` : '';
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
            ? `Layer ${layer.number} stands in row ${previous?.row.place.row} too. For several designs, add a column "Design" or use a worksheet each.`
            : `Layer ${layer.number} stands where layer ${expected} is due${inDesign(layer)}. Add the missing row, or mend the layer's number or encapsulation.`,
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
    `Encapsulation ${groups[gap].number} stands where ${start + gap} is due${inDesign(groups[gap].layers[0])}. Add the missing rows, or mend the number.`,
  );
}

/** With neither numbers nor diameters, only the order of the rows tells which layer lies where. */
function checkRowOrder(layers: TableLayer[], findings: Findings): void {
  const rowOf = ({ row }: TableLayer): number => row.place.row ?? 0;
  const stray = layers.find((layer, index) => index > 0 && rowOf(layer) < rowOf(layers[index - 1]));
  if (!stray) return;
  findings.errors.add(
    stray.row.place,
    `The rows are out of order, and nothing tells the layers apart. Sort them from the inside out, or add a column "${LAYER.label}".`,
  );
}

export function inRadialOrder(unordered: LayerGroup[], findings: Findings): LayerGroup[] {
  const groups = sortedBy(
    unordered.map(({ number, layers }) => ({
      number,
      layers: sortedBy(
        layers,
        (layer) => layer.number,
        (layer) => layer.meanDiameterMm,
      ),
    })),
    (group) => group.number,
    (group) => group.layers[0].meanDiameterMm,
    (group) => group.layers[0].number,
  );
  const layers = groups.flatMap((group) => group.layers);
  const diameters = layers.map(({ meanDiameterMm }) => meanDiameterMm ?? NaN);
  checkEncapsulationNumbers(groups, findings);
  if (layers[0].number !== undefined) checkNumbering(groups, findings);
  else if (diameters.includes(NaN)) checkRowOrder(layers, findings);

  const runsInward =
    diameters.length > 1 && diameters.every((diameter, index) => index === 0 || diameter < diameters[index - 1]);
  if (!runsInward) return groups;
  findings.warnings.add(
    layers[0].row.place,
    'The layers are numbered from the outside in. The sheet numbers them from the inside out.',
  );
  return groups.toReversed().map((group) => ({ ...group, layers: group.layers.toReversed() }));
}
