import { problemOf, type Problem } from '../api/problems';
import { useAddress, useSettled, type Texts } from '../ui/address';
import { attempt } from '../ui/numbers';

interface FilterState<Filter> {
  values: Texts;
  /** Also turns back to the first page. */
  onChange(changes: Texts): void;
  /** The address at the last pause in typing. */
  settled: Texts;
  /** Undefined while a field cannot be read. */
  filter?: Filter;
  problem?: Problem;
}

/** A filter whose fields stand in the address. */
export function useFilter<Filter>(read: (texts: Texts) => Filter): FilterState<Filter> {
  const [values, change] = useAddress();
  const settled = useSettled(values);
  const { value: filter, fault } = attempt(() => read(settled));
  return {
    values,
    onChange: (changes) => change({ after: '', ...changes }),
    settled,
    filter,
    problem: fault && problemOf(fault),
  };
}
