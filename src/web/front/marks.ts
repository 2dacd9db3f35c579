import type { Intent } from '../generated/graphql';
import { t } from '../i18n';

/** The designs of a front that are recommended. */
export interface Marks {
  lightest?: { id: string } | null;
  lowestLoss?: { id: string } | null;
  compromise?: { id: string } | null;
  cheapest?: { id: string } | null;
}

export interface Mark {
  key: keyof Marks;
  id: string;
  label: string;
  intent: Intent;
}

export function listMarks(marks: Marks, byCost: boolean): Mark[] {
  const all: Omit<Mark, 'id'>[] = [
    { key: 'lightest', label: byCost ? t('Lowest works cost') : t('Lightest'), intent: 'MATERIAL_SAVING' },
    { key: 'compromise', label: t('Compromise'), intent: 'COMPROMISE' },
    { key: 'lowestLoss', label: t('Lowest loss'), intent: 'LOSS_SAVING' },
    { key: 'cheapest', label: t('Cheapest overall'), intent: 'LOWEST_COST' },
  ];
  return all.flatMap((mark) => (marks[mark.key] ? [{ ...mark, id: marks[mark.key]?.id as string }] : []));
}

/** One design may bear several marks. The one that was pressed counts, and else the cheapest before the others. */
export function markOf(marks: Mark[], designId: string | undefined, pressed: string | undefined): Mark | undefined {
  const own = marks.filter(({ id }) => id === designId);
  return own.find(({ key }) => key === pressed) ?? own.find(({ key }) => key === 'cheapest') ?? own.at(0);
}
