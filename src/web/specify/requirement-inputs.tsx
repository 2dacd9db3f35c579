import type { ReactNode } from 'react';
import { concerns, type Problem } from '../api/problems';
import type { RatingFragment } from '../generated/graphql';
import type { Texts } from '../ui/address';
import { Field } from '../ui/fields';
import { plain, ratingText } from '../ui/format';
import { Fold } from '../ui/layout';
import { LOSS_MODELS, RATING_QUANTITIES } from '../ui/words';
import * as fields from './requirement-fields';
import { lossModelOf, NONE } from './requirement-texts';

interface RatingProps {
  /** As the server has completed it. */
  rating?: RatingFragment;
  defaults: Texts;
  hint: string;
}

/** The quantities that are not typed show what follows from those that are. */
export function RatingInputs({ rating, defaults, hint }: RatingProps): ReactNode {
  return (
    <fieldset>
      <legend>Rating of one phase</legend>
      <div className="rating-fields">
        {RATING_QUANTITIES.map(({ key, label, unit }) => {
          const fallback = key === 'frequencyHz' ? defaults[`rating.${key}`] : undefined;
          const placeholder = rating ? plain(rating[key]) : fallback;
          return <Field key={key} name={`rating.${key}`} label={label} unit={unit} placeholder={placeholder} />;
        })}
      </div>
      <output className="hint">{rating ? ratingText(rating) : hint}</output>
    </fieldset>
  );
}

interface FoldsProps {
  values: Texts;
  defaults: Texts;
  problem?: Problem;
}

export function RequirementFolds({ values, defaults, problem }: FoldsProps): ReactNode {
  const input = ({ name, label, unit }: fields.RequirementField): ReactNode => (
    <Field key={name} name={name} label={label} unit={unit} placeholder={defaults[name]} />
  );
  const fold = (title: string, group: fields.RequirementField[], content: ReactNode): ReactNode => {
    const changed = group.filter(({ name }) => values[name]?.trim() && values[name] !== defaults[name]).length;
    const note = changed > 0 ? `${changed} changed` : 'defaults';
    return (
      <Fold title={title} note={note} forceOpen={group.some(({ name }) => concerns(problem, name))}>
        <div className="field-grid">{content}</div>
      </Fold>
    );
  };
  const losses = fields.LOSSES[lossModelOf(values)];
  return (
    <>
      {fold('Limits', fields.LIMITS, [
        ...fields.LIMITS.map(input),
        <p key="hint" className="hint wide">
          A blank field keeps its default. The word “{NONE}” lifts a limit on size, spread or voltage.
        </p>,
      ])}
      {fold(
        'Construction',
        [...fields.CONSTRUCTION, fields.WIRES],
        <>
          {fields.CONSTRUCTION.map(input)}
          <Field {...fields.WIRES} kind="lines" className="wide" placeholder={defaults[fields.WIRES.name]} />
        </>,
      )}
      {fold(
        'Losses and duty',
        [fields.LOSS_MODEL, ...losses, ...fields.DUTY, fields.HARMONICS],
        <>
          <Field {...fields.LOSS_MODEL} options={LOSS_MODELS} />
          {losses.map(input)}
          {fields.DUTY.map(input)}
          <Field
            {...fields.HARMONICS}
            kind="text"
            className="wide"
            hint="Each order or frequency with its current, as in “5: 30; 7: 12; 550 Hz: 4”. Needs the detailed loss model."
          />
        </>,
      )}
    </>
  );
}
