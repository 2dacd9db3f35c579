// Turns in spider arms, and which of two columns of turns holds where they disagree.
import type { Construction } from '../../reactor/types';
import { placeOf } from '../layout/layer-row';
import { rounded, say, type Findings } from '../problems';
import { EXTRA_ARMS, TURNS, WIRE_LENGTH } from '../terms/layer-terms';
import type { TableEncapsulation } from './encapsulations';
import type { NumberReader } from './entry';
import type { TableLayer } from './layers';
import type { Turns } from './turns';

const MAX_ARMS = 48;
/** A fraction that was only rounded to the nearest of eight arms. */
const ROUNDING_TURNS = 1 / 16 + 1e-9;

function withArms({ turns, extraArms }: Turns, arms: number | null): number {
  return extraArms === 0 ? turns : turns + extraArms / (arms ?? NaN);
}

/** The count of arms under which the most layers' two columns agree. The file may have had another spider than ours. */
function armsOfFile(layers: TableLayer[], spiderArms: number | null): number | null {
  const agreeing = (arms: number | null): number =>
    layers.filter(({ turns, apart }) => apart && Math.abs(withArms(apart, arms) - turns) < 1e-3).length;
  const candidates = layers.some(({ apart }) => apart) ? Array.from({ length: MAX_ARMS }, (_, index) => index + 1) : [];
  return candidates.reduce<number | null>(
    (best, arms) => (agreeing(arms) > agreeing(best) + 1 ? arms : best),
    spiderArms,
  );
}

/** Each layer's turns, by encapsulation. */
export function turnsOf(
  coil: TableEncapsulation[],
  { spiderArms }: Construction,
  numbers: NumberReader,
  findings: Findings,
): number[][] {
  const fileArms = armsOfFile(
    coil.flatMap(({ layers }) => layers),
    spiderArms,
  );

  /** In an exported sheet, the wire's length still fits the column that was not edited. */
  function choose(layer: TableLayer, apart: Turns, strands: number): number {
    const [{ turns, row, mean }, other] = [layer, withArms(apart, fileArms)];
    if (!(Math.abs(other - turns) > 1e-3)) return turns;
    const lengthEntry = row.entries.get(WIRE_LENGTH);
    const length = lengthEntry && numbers.read(lengthEntry, findings.warnings);
    const turnM = (Math.PI * (mean?.value ?? NaN) * strands) / 1e3;
    const fits = (value: number): boolean =>
      !!length && Math.abs(value * turnM - length.value) <= length.resolution / 2 + 1e-5 * length.value;
    if (fits(turns) === fits(other)) {
      const isRounded = Math.abs(other - turns) <= ROUNDING_TURNS;
      if (!isRounded) findings.doubts.add(placeOf(row, TURNS), say('TURNS_DISAGREE', { turns, other: rounded(other) }));
      return turns;
    }
    const taken = fits(turns) ? other : turns;
    findings.warnings.add(
      placeOf(row, fits(turns) ? EXTRA_ARMS : TURNS),
      say('TURNS_EDITED', { turns, other: rounded(other), taken: rounded(taken) }),
    );
    return taken;
  }

  return coil.map(({ layers, strands }) =>
    layers.map((layer) => {
      const { apart, extraArms, row } = layer;
      if (apart) return choose(layer, apart, strands?.value ?? 1);
      if (extraArms > 0 && !(spiderArms !== null && extraArms < spiderArms)) {
        const code = spiderArms === null ? 'NO_SPIDER' : 'TOO_MANY_ARMS';
        findings.errors.add(placeOf(row, EXTRA_ARMS), say(code, { added: extraArms, arms: spiderArms }));
      }
      return withArms(layer, spiderArms);
    }),
  );
}
