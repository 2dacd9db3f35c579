import { useState, type ReactNode } from 'react';
import { send, useAction, useData } from '../api/hooks';
import { RefusedForm, together } from '../api/problems';
import { CheckShopProfileDocument, type FieldTextFragment } from '../generated/graphql';
import { t } from '../i18n';
import { byPath, formFields, isRead, isSetBy, typedInto } from '../specify/requirement-fields';
import { InputFold, Inputs } from '../specify/requirement-inputs';
import { faultsOfTyped, labelled } from '../specify/use-check';
import { useSettled, type Texts } from '../ui/address';
import { Field, Form, OtherProblem } from '../ui/fields';

const STOCK = /(conductor|DiametersMm|maxWireSizes)$/;
const FACTORS = /(scatter\.\w+|(cooling|inductance)Factor|strayLossPercent|referenceTemperatureC)$/;

interface ProfileFormProps {
  /** Omitted for a shop that is yet to be named. */
  stated?: FieldTextFragment[];
  submit: string;
  onSubmit(values: FieldTextFragment[], texts: Texts): Promise<unknown>;
}

export function ProfileForm({ stated, submit, onSubmit }: ProfileFormProps): ReactNode {
  const [values, setValues] = useState(byPath(stated));
  const action = useAction();
  const fields = formFields().filter((field) => isSetBy('setByShop', field));
  const check = useData(CheckShopProfileDocument, { values: typedInto(fields, useSettled(values)) }).data
    ?.checkShopProfile;
  const problem = action.problem ?? together(faultsOfTyped(labelled(check?.problems ?? []), values));

  async function save(): Promise<void> {
    const typed = typedInto(fields, values);
    const refused = together(
      labelled((await send(CheckShopProfileDocument, { values: typed })).checkShopProfile.problems),
    );
    if (refused) throw new RefusedForm(refused);
    await onSubmit(typed, values);
  }

  function onChange(changes: Texts): void {
    action.clear();
    setValues({ ...values, ...changes });
  }

  const shared = { values, filled: byPath(check?.filled) };
  const rare = fields.filter(
    (field) =>
      field.advanced ||
      !isRead(field, { 'construction.lossModel': 'DETAILED', 'construction.thermalModel': 'PHYSICAL' }),
  );
  const usual = fields.filter((field) => !rare.includes(field));
  const [stock, factors, prices] = [STOCK, FACTORS, /^prices\./].map((paths) =>
    usual.filter(({ path }) => paths.test(path)),
  );
  const sections: [string, typeof fields][] = [
    [t('Wire and mandrels'), stock],
    [t('Ducts, walls and spider'), usual.filter((field) => ![...stock, ...factors, ...prices].includes(field))],
    [t('Scatter and factors'), factors],
    [t('Works prices'), prices],
  ];
  return (
    <Form
      label={t('Shop profile')}
      values={values}
      onChange={onChange}
      problem={problem}
      onSubmit={() => action.run(save)}
    >
      {!stated && <Field name="name" label={t('Name')} kind="text" />}
      {sections.map(([title, section]) => (
        <fieldset key={title}>
          <legend>{title}</legend>
          <div className="typed-fields">
            <Inputs fields={section} {...shared} />
          </div>
        </fieldset>
      ))}
      <InputFold title={t('Constants of the model')} fields={rare} problem={problem} {...shared} />
      <Field name="note" label={t('Note')} kind="text" placeholder={t('Why this version?')} />
      <OtherProblem fields={['name', 'note', ...fields.map(({ path }) => path)]} />
      <div className="actions start">
        <button className="primary" aria-busy={action.busy}>
          {submit}
        </button>
      </div>
    </Form>
  );
}
