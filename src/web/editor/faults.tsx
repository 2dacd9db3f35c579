import type { ReactNode } from 'react';
import { allOf, type Problem } from '../api/problems';
import { msg, t } from '../i18n';
import { reworded } from '../specify/requirement-fields';
import { Notice } from '../ui/states';

const IN_A_TABLE = /(?:encapsulations|middle)[.[](?<index>\d+)\]?\.(?:layers[.[]\d+\]?\.)?(?<name>\w+)$/;

const NAMES: Partial<Record<string, string>> = {
  wireDiameterMm: msg('Wire of encapsulation {{number}}'),
  strands: msg('Strands of encapsulation {{number}}'),
  ductMm: msg('Duct inside encapsulation {{number}}'),
  turns: msg('A layer’s turns in encapsulation {{number}}'),
  heightMm: msg('Height of encapsulation {{number}}'),
  outerCircumferenceMm: msg('Circumference of encapsulation {{number}}'),
};

function faultText({ field = '', message }: Problem): string {
  const { index, name = '' } = IN_A_TABLE.exec(field)?.groups ?? {};
  const template = NAMES[name];
  if (!template) return reworded(message);
  const label = t(template, { number: Number(index) + 1 });
  return message.replace(field, () =>
    field.includes('middle') ? t('Middle coil: {{field}}', { field: label }) : label,
  );
}

/** A table's cell has no room for what is wrong with it, so that is said here. */
export function Faults({ problem }: { problem?: Problem }): ReactNode {
  return [...new Set(allOf(problem).map(faultText))].map((text) => (
    <Notice key={text} tone="bad">
      {text}
    </Notice>
  ));
}
