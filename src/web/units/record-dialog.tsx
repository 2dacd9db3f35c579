import { useCallback, useState, type ReactNode } from 'react';
import { send } from '../api/hooks';
import { InputError } from '../api/problems';
import * as api from '../generated/graphql';
import { msg, t } from '../i18n';
import type { Texts } from '../ui/address';
import { DialogButton } from '../ui/dialog';
import { CheckField, Field } from '../ui/fields';
import { plain } from '../ui/format';
import { readAll, readNumber } from '../ui/numbers';
import { Warnings } from '../ui/states';

interface Reading {
  label: string;
  unit: string;
  optional?: true;
}

/** By the API's names. A group is given whole or not at all. */
const GROUPS = {
  dcResistance: {
    resistanceOhm: { label: msg('DC resistance'), unit: 'Ω' },
    temperatureC: { label: msg('Resistance read at'), unit: '°C' },
  },
  loss: {
    lossW: { label: msg('Loss'), unit: 'W' },
    temperatureC: { label: msg('Loss read at'), unit: '°C' },
    currentA: { label: msg('Loss read with'), unit: 'A', optional: true },
  },
  heatRun: {
    meanRiseK: { label: msg('Heat run: rise by resistance'), unit: 'K' },
    currentA: { label: msg('Heat run: current'), unit: 'A' },
    ambientTemperatureC: { label: msg('Heat run: ambient'), unit: '°C' },
    altitudeM: { label: msg('Heat run: altitude'), unit: 'm', optional: true },
  },
} satisfies Record<string, Record<string, Reading>>;

type Group = keyof typeof GROUPS;

const readingsOf = (group: Group): [string, Reading][] => Object.entries(GROUPS[group]);
const PATHS = (Object.keys(GROUPS) as Group[]).flatMap((group) =>
  readingsOf(group).map(([name]) => `${group}.${name}`),
);
const FIELDS = ['serialNumber', 'builtOn', 'testedOn', 'inductanceMh', 'note', ...PATHS];

function readGroup<Name extends Group>(texts: Texts, group: Name): api.TestRecordInput[Name] {
  if (readingsOf(group).every(([name]) => !texts[`${group}.${name}`]?.trim())) return undefined;
  const read = (path: string, { unit, optional }: Reading): number | undefined => {
    const value = readNumber(path, texts[path], { unit });
    if (value === undefined && !optional) throw new InputError(path, 'is missing. The reading beside it needs it.');
    return value;
  };
  const readers = readingsOf(group).map(([name, reading]) => [name, () => read(`${group}.${name}`, reading)]);
  return readAll(Object.fromEntries(readers)) as api.TestRecordInput[Name];
}

function readRecord(designId: string, texts: Texts): api.TestRecordInput {
  return {
    designId,
    builtOn: texts.builtOn || null,
    testedOn: texts.testedOn || null,
    middleCoil: !!texts.middleCoil,
    note: texts.note,
    ...readAll({
      serialNumber: () => {
        if (!texts.serialNumber?.trim()) throw new InputError('serialNumber', 'is missing.');
        return texts.serialNumber;
      },
      inductanceMh: () => readNumber('inductanceMh', texts.inductanceMh, { unit: 'mH' }),
      dcResistance: () => readGroup(texts, 'dcResistance'),
      loss: () => readGroup(texts, 'loss'),
      heatRun: () => readGroup(texts, 'heatRun'),
    }),
  };
}

/** An implausible reading is questioned once. The same readings again are stored. */
export function RecordButton({ design }: { design: api.DesignFragment }): ReactNode {
  const [questions, setQuestions] = useState<string[]>([]);
  const forgetOnClose = useCallback(() => () => setQuestions([]), []);
  const placeholders: Texts = {
    'loss.currentA': plain(design.specification.rating.currentA),
    'heatRun.altitudeM': '0',
  };

  async function record(texts: Texts): Promise<void> {
    const input = readRecord(design.id, texts);
    const { results } = (await send(api.EvaluateTestDocument, { input })).evaluateTest;
    const asked = results.flatMap(({ question }) => question ?? []);
    const isNew = asked.some((question) => !questions.includes(question));
    setQuestions(isNew ? asked : []);
    if (isNew) throw new Error(t('Correct the reading, or press Record again to keep it as it is.'));
    await send(api.RecordTestDocument, { input });
  }

  return (
    <DialogButton
      button={t('Record a test')}
      title={t('Record a tested coil')}
      submit={t('Record')}
      initial={Object.fromEntries(FIELDS.map((name) => [name, '']))}
      onSubmit={record}
    >
      <div className="test-fields" ref={forgetOnClose}>
        <div className="field-grid">
          <Field name="serialNumber" label={t('Serial number')} kind="text" />
          <Field name="builtOn" label={t('Built on')} kind="date" />
          <Field name="testedOn" label={t('Tested on')} kind="date" />
          <Field name="inductanceMh" label={t('Inductance')} unit="mH" />
        </div>
        {(Object.keys(GROUPS) as Group[]).map((group) => (
          <div key={group} className="field-grid">
            {readingsOf(group).map(([name, { label, unit }]) => (
              <Field
                key={name}
                name={`${group}.${name}`}
                label={t(label)}
                unit={unit}
                placeholder={placeholders[`${group}.${name}`]}
              />
            ))}
          </div>
        ))}
        {design.sheet.set?.layout === 'STACKED' && (
          <CheckField name="middleCoil" label={t('It is the middle coil of its stack')} />
        )}
        <Field
          name="note"
          label={t('Note')}
          kind="text"
          hint={t('Only the serial number is needed. Each coil is tested alone.')}
        />
      </div>
      <Warnings warnings={questions} />
    </DialogButton>
  );
}
