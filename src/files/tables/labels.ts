import { msg, translator } from '../../i18n';
import { DESIGN_NAME, DESIGN_NOTE, SPECIFICATION_NAME } from '../terms/design-terms';
import type { Term } from '../terms/vocabulary';
import type { DesignTable } from './designs';
import { textOf } from './entry';

export interface DesignLabels {
  name: string;
  note: string | null;
  specificationName: string | null;
}

/** The first worksheet of an exported sheet. */
export const SHEET_WORKSHEET = msg('Calculation sheet');
/** What spreadsheet programs call a new worksheet. */
const UNNAMED_WORKSHEET = /^(sheet|工作表|tabelle|feuil|hoja|лист|plan|planilha|folha)\s*\d*$/i;

function oneLine(text: string): string {
  return text.replace(/\s*[\p{Cc}\p{Cs}]+\s*/gu, ' ').trim();
}

/**
 * A design with no name of its own takes that of its worksheet, or else of the file.
 * @param isAlone Whether it is the file's only design.
 */
export function labelsOf({ facts, place: { sheet } }: DesignTable, fileName: string, isAlone: boolean): DesignLabels {
  const texts = ({ key }: Term): string[] => [...new Set(facts.get(key)?.map(textOf))].filter(Boolean);
  const stem = fileName.replace(/^.*[\\/]|(?<=.)\.\w{1,5}$/g, '');
  const isOurs = sheet === SHEET_WORKSHEET || sheet === translator('zh-CN')(SHEET_WORKSHEET);
  const isNamed = sheet !== undefined && !isOurs && !UNNAMED_WORKSHEET.test(sheet);
  const fallback = isNamed ? sheet : isAlone ? stem : `${stem} ${sheet ?? ''}`;
  return {
    name: oneLine(texts(DESIGN_NAME).at(0) ?? fallback) || 'Design',
    note: texts(DESIGN_NOTE).join('\n') || null,
    specificationName: oneLine(texts(SPECIFICATION_NAME).at(0) ?? '') || null,
  };
}
