// The editor's fields as texts. A text that is as it began sends nothing, so its value keeps every digit.
import { InputError } from '../api/problems';
import type {
  CoilChangesInput,
  EncapsulationChangesInput,
  SheetFragment,
  WindingChangesInput,
} from '../generated/graphql';
import type { Texts } from '../ui/address';
import { readAll, readNumber } from '../ui/numbers';
import { encapsulationsOf, prefixesOf, type Prefix } from './coils';

/** A third of a turn is shown as 0.3333, which still ends on an arm. */
const TURN_DECIMALS = 4;
const MAX_COUNT = 99;

const shown = (value: number, decimals = 2): string => String(Number(value.toFixed(decimals)));

export const pathOf = (prefix: Prefix, index: number): string => `${prefix}encapsulations.${index}`;
export const turnsPath = (at: string, layer: number): string => `${at}.layers.${layer}.turns`;
export const countIn = (texts: Texts, path: string): number => Number(texts[path]);

export function textsOf(sheet: SheetFragment): Texts {
  const texts: Texts = { innerDiameterMm: shown(sheet.innerDiameterMm) };
  for (const prefix of ['', 'middle.'] as const) {
    const encapsulations = encapsulationsOf(sheet, prefix);
    texts[`${prefix}count`] = String(encapsulations.length);
    encapsulations.forEach(({ wireDiameterMm, strands, innerDiameterMm, layers }, index) => {
      const at = pathOf(prefix, index);
      texts[`${at}.wireDiameterMm`] = shown(wireDiameterMm, 4);
      texts[`${at}.strands`] = String(strands);
      texts[`${at}.count`] = String(layers.length);
      if (index > 0) texts[`${at}.ductMm`] = shown((innerDiameterMm - encapsulations[index - 1].outerDiameterMm) / 2);
      layers.forEach(({ turns }, layer) => (texts[turnsPath(at, layer)] = shown(turns, TURN_DECIMALS)));
    });
  }
  return texts;
}

export function turnTextsOf(sheet: SheetFragment): Texts {
  const prefixes = prefixesOf(sheet);
  const isOwn = (path: string): boolean => prefixes.length > 1 || !path.startsWith('middle.');
  return Object.fromEntries(Object.entries(textsOf(sheet)).filter(([path]) => path.endsWith('.turns') && isOwn(path)));
}

/** The turns one arm on, or back. From between two arms, it is the next. */
export function stepped(turns: number, step: number, arms: number): string {
  const place = turns * arms + step * 10 ** (1 - TURN_DECIMALS) * arms;
  return shown(Math.max(arms, step > 0 ? Math.ceil(place) : Math.floor(place)) / arms, TURN_DECIMALS);
}

/** A layer more is like the last. */
export function withLayers(texts: Texts, at: string, step: number): Texts {
  const count = countIn(texts, `${at}.count`);
  if (count + step < 1 || count + step > MAX_COUNT) return {};
  return {
    [`${at}.count`]: String(count + step),
    ...(step > 0 && { [turnsPath(at, count)]: texts[turnsPath(at, count - 1)] }),
  };
}

/** An encapsulation more is like the outermost. */
export function withEncapsulations(texts: Texts, prefix: Prefix, step: number, ductMm: number): Texts {
  const count = countIn(texts, `${prefix}count`);
  if (count + step < 1 || count + step > MAX_COUNT) return {};
  const [last, next] = [`${pathOf(prefix, count - 1)}.`, `${pathOf(prefix, count)}.`];
  const copies = Object.entries(texts).flatMap(([path, text]) =>
    path.startsWith(last) ? [[path.replace(last, next), text]] : [],
  );
  return {
    [`${prefix}count`]: String(count + step),
    ...(step > 0 && { [`${next}ductMm`]: shown(ductMm), ...Object.fromEntries(copies) }),
  };
}

function readNeeded(texts: Texts, path: string, kind: Parameters<typeof readNumber>[2]): number {
  const value = readNumber(path, texts[path], kind);
  if (value === undefined) throw new InputError(path, 'is missing.');
  return value;
}

export function readList<Item>(count: number, read: (index: number) => Item): Item[] {
  return Object.values(readAll(Array.from({ length: count }, (_, index) => () => read(index))));
}

export function changesOf(texts: Texts, original: SheetFragment, prefixes: Prefix[]): WindingChangesInput {
  const [first, arms] = [textsOf(original), original.requirements.construction.spiderArms];
  const changed = (path: string, kind: Parameters<typeof readNumber>[2] = { unit: 'mm' }): number | undefined =>
    texts[path] === first[path] ? undefined : readNeeded(texts, path, kind);
  const onArm = (turns: number): number => {
    const nearest = arms ? Math.round(turns * arms) / arms : turns;
    return Math.abs(nearest - turns) < 10 ** -TURN_DECIMALS ? nearest : turns;
  };

  function encapsulation(prefix: Prefix, index: number): EncapsulationChangesInput {
    const at = pathOf(prefix, index);
    const turnsOf = (layer: number): number => {
      const typed = changed(turnsPath(at, layer), {});
      return typed === undefined ? encapsulationsOf(original, prefix)[index].layers[layer].turns : onArm(typed);
    };
    return readAll({
      wireDiameterMm: () => changed(`${at}.wireDiameterMm`),
      strands: () => changed(`${at}.strands`, { whole: true }),
      ductMm: () => changed(`${at}.ductMm`),
      turns: () => readList(countIn(texts, `${at}.count`), turnsOf),
    });
  }
  function coil(prefix: Prefix): CoilChangesInput {
    const encapsulationCount = countIn(texts, `${prefix}count`);
    return {
      encapsulationCount,
      encapsulations: readList(encapsulationCount, (index) => encapsulation(prefix, index)),
    };
  }
  const { outer, ...rest } = readAll({
    innerDiameterMm: () => changed('innerDiameterMm'),
    outer: () => coil(''),
    middle: () => (prefixes.includes('middle.') ? coil('middle.') : undefined),
  });
  return { ...outer, ...rest };
}
