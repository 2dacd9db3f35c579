// Heights against turns, strands and wire, and diameters against the pitch.
import { RoundWire } from '../../reactor/conductor/section';
import type { Construction, WindingEncapsulation } from '../../reactor/types';
import { placeOf } from '../layout/layer-row';
import { named, quote, rounded, say, type Place, type Statement } from '../problems';
import { scopeOf, sideOf } from '../tables/diameters';
import type { TableEncapsulation } from '../tables/encapsulations';
import { textOf } from '../tables/entry';
import type { Reading } from '../tables/reading';
import { TURNS, WIRE_DIAMETER } from '../terms/layer-terms';

export type Doubt = [Place, Statement];

/** Round wires that nest fully lie √3/2 of their diameter apart. */
const NESTED = 0.866;
/** With this much of the room that the construction takes, a second wire would fit in. */
const ROOM_FOR_TWO = 1.7;
/** Turns are spaced to even out heights, but not so far. Inches read as cm, or cm as mm, go further. */
const WIDEST_SPACING = 4;
/** Neighboring layers carry one voltage in nearly one field. A sum of two, or a slipped digit, differs by more. */
const TURNS_JUMP = 1.5;
/** No reactor is wound of thinner wire, while inches, cm and m all give less. */
const THINNEST_MM = 0.6;
/** Nor of thicker, so a bare whole number from here on is a gauge. */
const FIRST_GAUGE = 6;

function wireDoubt({ wire }: TableEncapsulation): Doubt | undefined {
  if (!wire.isBare || (wire.value >= THINNEST_MM && wire.value < FIRST_GAUGE)) return undefined;
  return [wire.place, say('WIRE_WITHOUT_UNIT', { term: named(WIRE_DIAMETER), found: wire.value })];
}

/** From each layer's middle to that of the next, where the file gives both. */
function stepsOf({ layers }: TableEncapsulation): { stepMm: number; slackMm: number; place: Place }[] {
  return layers.slice(1).flatMap((layer, index) => {
    const side = (['mean', 'inner', 'outer'] as const).find((name) => layer[name]) ?? 'mean';
    const [before, own] = [layers[index][side], layer[side]];
    if (!before || !own || own.value <= before.value) return [];
    return [
      {
        stepMm: (own.value - before.value) / 2,
        slackMm: Math.max(own.resolution, before.resolution) / 2,
        place: own.place,
      },
    ];
  });
}

function stepDoubt(encapsulation: TableEncapsulation, construction: Construction): Doubt | undefined {
  const { wire, strands } = encapsulation;
  const steps = stepsOf(encapsulation);
  const pitchMm = new RoundWire(construction).radialPitchMm(wire.value);
  const values = (stepMm: number): Record<string, number> => ({
    step: rounded(stepMm),
    wire: wire.value,
    pitch: rounded(pitchMm),
  });
  const crowded = steps.find(({ stepMm, slackMm }) => stepMm + slackMm < 0.98 * NESTED * wire.value);
  if (crowded) return [crowded.place, say('LAYERS_TOO_CLOSE', values(crowded.stepMm))];
  const least = Math.min(...steps.map(({ stepMm, slackMm }) => stepMm + slackMm));
  const wide = steps.find(({ stepMm, slackMm }) => {
    const isTwoWires = !strands && Math.abs(stepMm / pitchMm - 2) < 0.1;
    return (
      isTwoWires ||
      stepMm - slackMm >
        Math.min(ROOM_FOR_TWO * Math.max(least, pitchMm), WIDEST_SPACING * pitchMm * (strands?.value ?? 1))
    );
  });
  return wide && [wide.place, say('LAYERS_TOO_FAR', values(wide.stepMm))];
}

function heightDoubt(
  encapsulation: TableEncapsulation,
  wound: WindingEncapsulation,
  construction: Construction,
): Doubt | undefined {
  const { wire, strands, layers, maybeFlat } = encapsulation;
  // Strands may lie over one another, if the layers leave room for that.
  const steps = stepsOf(encapsulation).map(({ stepMm }) => Math.floor(stepMm / (NESTED * wire.value)));
  const sideBySide = Math.ceil(wound.strands / Math.max(1, steps.length > 0 ? Math.min(...steps) : 1));
  const neededMm = wound.layers.map(
    ({ turns }) => turns * new RoundWire(construction).turnPitchMm(wire.value, wound.strands),
  );
  const spacings = layers.map(({ height }, index) => (height?.value ?? NaN) / neededMm[index]);
  const closest = Math.min(...spacings.filter(Boolean));
  for (const [index, { height }] of layers.entries()) {
    if (!height) continue;
    const { turns } = wound.layers[index];
    const values = {
      turns: rounded(turns),
      strands: wound.strands,
      wire: wire.value,
      needed: rounded(neededMm[index]),
      height: rounded(height.value),
    };
    // A height may be measured between the middles of the end turns.
    const isSqueezed = height.value + height.resolution / 2 < 0.98 * (turns - 1) * sideBySide * wire.value;
    const widest = strands && !maybeFlat ? Math.min(WIDEST_SPACING, ROOM_FOR_TWO * Math.max(1, closest)) : ROOM_FOR_TWO;
    if (!isSqueezed && spacings[index] <= widest) continue;
    if (maybeFlat) return [maybeFlat.place, say('FLAT_WIRE', { text: quote(textOf(maybeFlat)) })];
    return [height.place, say(isSqueezed ? 'TURNS_DO_NOT_FIT' : 'HEIGHT_NOT_FILLED', values)];
  }
  return undefined;
}

function turnsDoubt({ layers }: TableEncapsulation, wound: WindingEncapsulation): Doubt | undefined {
  const turns = wound.layers.map((layer) => layer.turns);
  const index = turns.findIndex((own, at) => Math.max(own / turns[at - 1], turns[at - 1] / own) > TURNS_JUMP);
  return index < 0
    ? undefined
    : [
        placeOf(layers[index].row, TURNS),
        say('TURNS_JUMP', { here: rounded(turns[index]), there: rounded(turns[index - 1]) }),
      ];
}

/** The inner and outer diameters against the layers that they are said to hold. */
function sidesDoubt(
  encapsulation: TableEncapsulation,
  coil: TableEncapsulation[],
  construction: Construction,
): Doubt | undefined {
  const { layers, wire, strands } = encapsulation;
  const outside = layers.find(
    ({ mean, inner, outer }) => mean && (mean.value < (inner?.value ?? 0) || mean.value > (outer?.value ?? Infinity)),
  );
  if (outside?.mean) return [outside.mean.place, say('MEAN_NOT_BETWEEN', { found: outside.mean.value })];
  const [inner, outer] = [sideOf(encapsulation, 'inner'), sideOf(encapsulation, 'outer')];
  const scope = scopeOf(coil, 'inner');
  if (
    !inner ||
    !outer ||
    scope !== scopeOf(coil, 'outer') ||
    (scope === 'coil' && coil.length > 1) ||
    (stepsOf(encapsulation).length > 0 && scope !== 'layer')
  )
    return undefined;
  const count = scope === 'layer' ? 1 : layers.length;
  const [thicknessMm, pitchMm] = [
    (outer.value - inner.value) / 2,
    new RoundWire(construction).radialPitchMm(wire.value),
  ];
  const mostMm =
    (count * (strands?.value ?? 1) + 0.9) * pitchMm +
    (scope === 'layer' ? 0 : 2 * construction.wallThicknessMm + pitchMm);
  if (thicknessMm + outer.resolution >= count * NESTED * wire.value && thicknessMm - outer.resolution <= mostMm)
    return undefined;
  return [outer.place, say('OTHER_THICKNESS', { thickness: rounded(thicknessMm), layers: count, wire: wire.value })];
}

/** The first doubt of each kind, as one cause shows on every row. */
export function geometryDoubts({ coils, winding, requirements: { construction } }: Reading): Doubt[] {
  const wound = [...winding.encapsulations, ...(winding.middle ?? [])];
  const all = [...coils.outer, ...coils.middle].map((encapsulation, index) => [
    wireDoubt(encapsulation),
    turnsDoubt(encapsulation, wound[index]),
    heightDoubt(encapsulation, wound[index], construction),
    stepDoubt(encapsulation, construction),
    sidesDoubt(encapsulation, index < coils.outer.length ? coils.outer : coils.middle, construction),
  ]);
  return all[0].flatMap((_, kind) => all.flatMap((doubts) => (doubts[kind] ? [doubts[kind]] : [])).slice(0, 1));
}
