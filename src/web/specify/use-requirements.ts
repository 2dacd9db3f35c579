import { useData } from '../api/hooks';
import { problemOf, type Problem } from '../api/problems';
import { ResolveRequirementsDocument, type RatingFragment, type RequirementsInput } from '../generated/graphql';
import { useSettled, type Texts } from '../ui/address';
import { attempt } from '../ui/numbers';
import { hasRating, readRating, readRequirements, textsOf } from './requirement-texts';

/** The server fills in defaults only beside a rating. They are the same for every one. */
const ANY_RATING = { inductanceMh: 1, currentA: 100 };

export function useDefaults(): Texts | undefined {
  const { data } = useData(ResolveRequirementsDocument, { requirements: { rating: ANY_RATING } });
  return data && textsOf(data.resolveRequirements);
}

/** Has the server check what is typed, at each pause. The rating is completed even while another field is at fault. */
export function useCheckedRequirements(values: Texts): { rating?: RatingFragment; problem?: Problem } {
  const texts = useSettled(values);
  const ask = (requirements?: RequirementsInput): { requirements: RequirementsInput } | null =>
    requirements && hasRating(texts) ? { requirements } : null;
  const whole = attempt(() => readRequirements(texts));
  const checked = useData(ResolveRequirementsDocument, ask(whole.value));
  const rated = useData(ResolveRequirementsDocument, ask(attempt(() => ({ rating: readRating(texts) })).value));
  return {
    rating: rated.data?.resolveRequirements.rating,
    problem: whole.fault ? problemOf(whole.fault) : checked.problem,
  };
}
