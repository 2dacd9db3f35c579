// A sheet on the paper basis beside its figures on the factory basis.
import type { Translate } from '../../../i18n';
import { wordViolation } from '../../../reactor/findings';
import type { CalculationSheet, Violation } from '../../../reactor/types';
import { table, text, type Block } from '../document';

/** Null for a sheet that is on the factory basis itself. */
export type Opinion = CalculationSheet | null;

/** The limits that the sheet meets and the second opinion breaks. */
export function brokenBy(opinion: Opinion, sheet: CalculationSheet): Violation[] {
  return opinion?.violations.filter(({ limit }) => !sheet.violations.some((own) => own.limit === limit)) ?? [];
}

export function opinionCautions(sheet: CalculationSheet, opinion: Opinion, t: Translate): string[] {
  return brokenBy(opinion, sheet).map((violation) =>
    t('A limit breaks on the factory basis. {{violation}}', { violation: wordViolation(violation, t) }),
  );
}

export function opinionTables(sheet: CalculationSheet, opinion: Opinion, t: Translate): Block[] {
  if (!opinion) return [];
  const figures: [label: string, unit: string, of: (sheet: CalculationSheet) => number | null | undefined][] = [
    [t('Loss'), 'W', ({ lossW }) => lossW],
    [t('Temperature rise'), 'K', ({ maxTemperatureRiseK }) => maxTemperatureRiseK],
    [t('Hot-spot rise'), 'K', ({ maxHotSpotRiseK }) => maxHotSpotRiseK],
    [t('Rise as built'), 'K', ({ asBuilt }) => asBuilt?.temperatureRiseK],
    [t('After the short circuit'), '°C', ({ shortCircuitTemperatureC }) => shortCircuitTemperatureC],
  ];
  const note = t('The factory basis adds eddy loss, heat transfer and the scatter of winding.');
  const cautions = opinionCautions(sheet, opinion, t);
  return [
    ...table(
      t('Second opinion'),
      figures.filter(([, , of]) => of(opinion) != null),
      [
        { label: t('Figure'), of: ([label]) => label },
        { label: t('Unit'), of: ([, unit]) => unit },
        { label: t('This sheet'), decimals: 1, of: ([, , of]) => of(sheet) },
        { label: t('Factory basis'), decimals: 1, of: ([, , of]) => of(opinion) },
      ],
      { note: cautions.length > 0 ? note : `${note} ${t('No further limit breaks on it.')}` },
    ),
    ...text(null, cautions, 'bold'),
  ];
}
