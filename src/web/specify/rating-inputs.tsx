import type { ReactNode } from 'react';
import type { RatingFragment, RatingInput } from '../generated/graphql';
import { t } from '../i18n';
import type { Texts } from '../ui/address';
import { Field } from '../ui/fields';
import { plain, ratingText } from '../ui/format';
import { readAll, readNumber } from '../ui/numbers';
import { RATING_QUANTITIES } from '../ui/words';

export const RATING_NAMES = RATING_QUANTITIES.map(({ key }) => `rating.${key}`);

export function readRating(texts: Texts): RatingInput {
  const readers = RATING_QUANTITIES.map(({ key, unit }) => [
    key,
    () => readNumber(`rating.${key}`, texts[`rating.${key}`], { unit }),
  ]);
  return readAll<RatingInput>(Object.fromEntries(readers));
}

interface RatingProps {
  /** As the server has completed it. */
  rating?: RatingFragment | null;
  frequencyHz?: string;
  hint: string;
}

/** The quantities that are not typed show what follows from those that are. */
export function RatingInputs({ rating, frequencyHz, hint }: RatingProps): ReactNode {
  return (
    <fieldset>
      <legend>{t('Rating of one coil')}</legend>
      <div className="rating-fields">
        {RATING_QUANTITIES.map(({ key, label, unit }) => (
          <Field
            key={key}
            name={`rating.${key}`}
            label={key === 'voltageV' ? t('Voltage across the coil') : t(label)}
            unit={unit}
            placeholder={rating ? plain(rating[key]) : key === 'frequencyHz' ? frequencyHz : undefined}
          />
        ))}
      </div>
      <output className="hint">{rating ? ratingText(rating) : hint}</output>
    </fieldset>
  );
}
