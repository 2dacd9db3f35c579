import { send, useData } from '../api/hooks';
import { allOf, liesIn, problemOf, RefusedForm, together, type Problem } from '../api/problems';
import * as api from '../generated/graphql';
import { readRunSettings } from '../runs/run-settings';
import { useSettled, type Texts } from '../ui/address';
import { attempt } from '../ui/numbers';
import { fieldsInUse, kindOf } from './layout';
import { reworded, typedInto } from './requirement-fields';

export const NEW_PROJECT = 'new';
export const NO_SHOP = 'none';

export type Check = api.CheckSpecificationQuery['checkSpecification'];

function formOf(values: Texts): api.SpecificationFormInput {
  const { name, note, customer, orderNumber, projectId, projectName, shopId } = values;
  return {
    values: typedInto(fieldsInUse(values), { ...values, 'order.kind': kindOf(values) }),
    basis: values.basis === 'PAPER' ? 'PAPER' : 'FACTORY',
    shopId: shopId === NO_SHOP ? null : shopId,
    ...(projectId === NEW_PROJECT ? { projectName } : { projectId }),
    ...{ name, note, customer, orderNumber },
  };
}

/** With the form's labels in place of the API's names. */
export function labelled(problems: (api.FormProblemFragment | Problem)[]): Problem[] {
  return problems.map(({ field, message }) => ({ field: field ?? undefined, message: reworded(message) }));
}

/** Nobody is told that a field is missing before they have come to it. */
export function faultsOfTyped(problems: Problem[], values: Texts): Problem[] {
  return problems.filter((problem) =>
    Object.entries(values).some(([name, text]) => text?.trim() && liesIn(problem, name)),
  );
}

function requestOf(values: Texts, run: boolean): { variables: api.SpecifyMutationVariables; faults: Problem[] } {
  const { value: settings, fault } = attempt(() => (run ? readRunSettings(values) : null));
  return { variables: { form: formOf(values), settings }, faults: allOf(fault && problemOf(fault)) };
}

/** Has the server work out what is typed, at each pause. */
export function useCheck(values: Texts): { check?: Check; problems: Problem[] } {
  const { variables, faults } = requestOf(useSettled(values), true);
  const { data, problem } = useData(api.CheckSpecificationDocument, variables);
  const check = data?.checkSpecification;
  return { check, problems: labelled([...(check?.problems ?? allOf(problem)), ...faults]) };
}

/** Stores all or nothing. A refusal holds every fault of the form. */
export async function store(values: Texts, run: boolean): Promise<api.SpecifyMutation['specify']> {
  const { variables, faults } = requestOf(values, run);
  const { checkSpecification } = await send(api.CheckSpecificationDocument, variables);
  const problem = together(labelled([...checkSpecification.problems, ...faults]));
  if (problem) throw new RefusedForm(problem);
  return (await send(api.SpecifyDocument, variables)).specify;
}
