// Between what is typed into the form and the API's requirements.
import { InputError } from '../api/problems';
import type { HarmonicInput, RatingInput, RequirementsFragment, RequirementsInput } from '../generated/graphql';
import type { Texts } from '../ui/address';
import { readNumber, readNumbers } from '../ui/numbers';
import { RATING_QUANTITIES } from '../ui/words';
import * as fields from './requirement-fields';

export const NONE = 'none';

export function readRating(texts: Texts): RatingInput {
  return Object.fromEntries(
    RATING_QUANTITIES.map(({ key }) => [key, readNumber(`rating.${key}`, texts[`rating.${key}`])]),
  );
}

/** Whether enough is typed for a rating. */
export function hasRating(texts: Texts): boolean {
  return fields.RATING.filter(({ name }) => name !== 'rating.frequencyHz' && texts[name]?.trim()).length >= 2;
}

function readHarmonics(text = ''): HarmonicInput[] {
  const { name } = fields.HARMONICS;
  const entries = text.split(/[;\n]|,\s/).filter((entry) => entry.trim());
  return entries.map((entry) => {
    const [, place, hertz, current] = /^\s*([\d.,]+)\s*(hz)?\s*[:\s]\s*([\d.,]+)\s*a?\s*$/i.exec(entry) ?? [];
    if (!place) throw new InputError(name, `cannot take "${entry.trim()}". Write it as 5: 30, or as 250 Hz: 30.`);
    return {
      [hertz ? 'frequencyHz' : 'order']: readNumber(name, place),
      currentA: readNumber(name, current) as number,
    };
  });
}

function readGroup(texts: Texts, group: fields.RequirementField[]): Record<string, number | null | undefined> {
  const entries = group.map(({ name, whole, liftable }) => {
    const lifted = liftable && texts[name]?.trim().toLowerCase() === NONE;
    return [name.slice(name.lastIndexOf('.') + 1), lifted ? null : readNumber(name, texts[name], { whole })];
  });
  return Object.fromEntries(entries);
}

export function lossModelOf(texts: Texts): keyof typeof fields.LOSSES {
  return texts[fields.LOSS_MODEL.name] === 'DETAILED' ? 'DETAILED' : 'LOSS_FACTOR';
}

/** Throws an `InputError` at the first field that cannot be read. What is blank is left to its default. */
export function readRequirements(texts: Texts): RequirementsInput {
  const rating = readRating(texts);
  const lossModel = lossModelOf(texts);
  const wires = readNumbers(fields.WIRES.name, texts[fields.WIRES.name]);
  const { currentA, durationS, ...duty } = readGroup(texts, fields.DUTY);
  if ((currentA == null) !== (durationS == null)) {
    const missing = currentA == null ? 'currentA' : 'durationS';
    throw new InputError(`duty.shortCircuit.${missing}`, 'is missing. A short circuit has a current and a duration.');
  }
  return {
    rating,
    limits: readGroup(texts, fields.LIMITS),
    construction: {
      ...readGroup(texts, [...fields.CONSTRUCTION, ...fields.LOSSES[lossModel]]),
      lossModel,
      wireDiametersMm: wires.length > 0 ? wires : undefined,
    },
    duty: {
      ...duty,
      harmonics: readHarmonics(texts[fields.HARMONICS.name]),
      shortCircuit: currentA == null || durationS == null ? undefined : { currentA, durationS },
    },
  };
}

/** Every field as it would be typed. */
export function textsOf(requirements: RequirementsFragment): Texts {
  const { construction, duty } = requirements;
  const harmonics = duty.harmonics.map(
    ({ order, frequencyHz, currentA }) => `${Number.isInteger(order) ? order : `${frequencyHz} Hz`}: ${currentA}`,
  );
  const numbers = fields.ALL_FIELDS.map((field) => [field.name, String(fields.valueAt(requirements, field) ?? NONE)]);
  return {
    ...Object.fromEntries(numbers),
    [fields.LOSS_MODEL.name]: construction.lossModel,
    [fields.WIRES.name]: construction.wireDiametersMm.join(' '),
    [fields.HARMONICS.name]: harmonics.join('; '),
  };
}

/** What must be typed to get these requirements. Of the rating it takes the two roundest values, the likeliest given. */
export function textsToCopy(requirements: RequirementsFragment, defaults: Texts): Texts {
  const changed = Object.entries(textsOf(requirements)).filter(
    ([name, text]) => !name.startsWith('rating.') && text !== defaults[name],
  );
  const [power, voltage, current, inductance, frequency] = fields.RATING.map((field) => [
    field.name,
    String(Number(fields.valueAt(requirements, field)?.toPrecision(12))),
  ]);
  const roundest = [power, voltage, current, inductance].sort((a, b) => a[1].length - b[1].length).slice(0, 2);
  return Object.fromEntries([...changed, ...roundest, frequency]);
}
