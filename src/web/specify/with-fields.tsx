import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { FormFieldsDocument } from '../generated/graphql';
import { Loaded } from '../ui/states';
import { learnFields } from './requirement-fields';

/** Draws its children once `formFields` knows the fields. */
export function WithFields({ children }: { children: ReactNode }): ReactNode {
  const answer = useData(FormFieldsDocument, learnFields(undefined) ? null : {});
  return learnFields(answer.data) ? children : <Loaded answer={answer}>{() => null}</Loaded>;
}
