// A design's calculation sheet. Its first part holds all that is needed to compute it again, and is what an import reads.
import type { Translate } from '../../../i18n';
import { wordFindings } from '../../../reactor/findings';
import { secondOpinion } from '../../../reactor/second-opinion';
import type { CalculationSheet, Requirements } from '../../../reactor/types';
import { valueAt } from '../../requirement-paths';
import { DESIGN_NAME, DESIGN_NOTE, PROJECT_NAME, RESULTS, SPECIFICATION_NAME } from '../../terms/design-terms';
import { LAYER_COLUMNS, layerPositions, type LayerTerm } from '../../terms/layer-terms';
import { HARMONIC, NONE, RATING_TERMS, REQUIREMENT_GROUPS } from '../../terms/requirement-terms';
import { heading, type Term } from '../../terms/vocabulary';
import {
  facts,
  table,
  tableLines,
  text,
  type Block,
  type ExportDocument,
  type Line,
  type Part,
  type Value,
} from '../document';
import { brokenBy, opinionTables, type Opinion } from './second-opinion';
import { setTables } from './set';
import * as details from './sheet-details';
import { fieldTables, type FieldRequest } from './stray-field';
import { fileTitle, footerOf, orderFacts, releaseFacts, signatures, verdictOf, type Subject } from './subject';

/** A stack's middle coil has a table of its own. */
export function layerTables(sheet: CalculationSheet, t: Translate, terms: LayerTerm[] = LAYER_COLUMNS): Block[] {
  const columns = terms.map((term) => ({ ...term, label: t(term.label) }));
  const coils = sheet.set?.layout === 'STACKED' ? sheet.set.phases.slice(0, 2) : [sheet];
  return coils.map((coil, index) => ({
    kind: 'TABLE',
    title: index === 0 ? null : t('Middle coil'),
    lines: tableLines(columns, layerPositions(coil)),
  }));
}

export function resultFacts(sheet: CalculationSheet, t: Translate): Block[] {
  return facts(
    t('Results'),
    RESULTS.map(({ label, of, unit, decimals }) => [t(label), of(sheet), unit, decimals]),
  );
}

function requirementLines(term: Term, requirements: Requirements, t: Translate): Line[] {
  const line = (...values: Value[]): Line => ({ cells: [heading({ ...term, label: t(term.label) }), ...values] });
  const { harmonics } = requirements.duty;
  if (term === HARMONIC) {
    return harmonics.length === 0
      ? [line(NONE)]
      : harmonics.map(({ order, frequencyHz, currentA }) => line(order, frequencyHz, currentA));
  }
  const value = (valueAt(requirements, term.key) ?? NONE) as Value | number[];
  if (!Array.isArray(value)) return [line(value)];
  // A long list goes on in further lines, within the width of the table.
  const perLine = LAYER_COLUMNS.length - 1;
  return Array.from({ length: Math.ceil(value.length / perLine) }, (_, index) =>
    line(...value.slice(index * perLine, (index + 1) * perLine)),
  );
}

function importedPart({ sheet, name, note, specification, project }: Subject, opinion: Opinion, t: Translate): Part {
  const verdict = verdictOf(sheet, t);
  const count = brokenBy(opinion, sheet).length;
  const groups = Object.entries({ [t('Rating')]: RATING_TERMS, ...REQUIREMENT_GROUPS });
  return {
    name: t('Calculation sheet'),
    title:
      count === 0
        ? t('Calculation sheet: {{verdict}}', { verdict })
        : t(
            'Calculation sheet: {{verdict}}; on the factory basis a further limit breaks|Calculation sheet: {{verdict}}; on the factory basis further limits break',
            { verdict, count },
          ),
    blocks: [
      ...layerTables(sheet, t),
      ...facts(null, [
        [t(DESIGN_NAME.label), name],
        [t(DESIGN_NOTE.label), note],
        [t(SPECIFICATION_NAME.label), specification],
        [t(PROJECT_NAME.label), project],
      ]),
      ...resultFacts(sheet, t),
      ...groups.map(([title, terms]): Block => ({
        kind: 'FACTS',
        title: t(title),
        lines: terms.flatMap((term) => requirementLines(term, sheet.requirements, t)),
      })),
    ],
  };
}

/** All that is computed beyond the layers and the results. */
export function detailParts(sheet: CalculationSheet, opinion: Opinion, t: Translate, field: FieldRequest): Part[] {
  const { violations, warnings } = wordFindings(sheet, t);
  const orNone = (sentences: string[]): string[] => (sentences.length > 0 ? sentences : [t('None.')]);
  const checks = [
    ...details.marginTables(sheet, t),
    ...opinionTables(sheet, opinion, t),
    ...details.asBuiltTables(sheet, t),
    ...text(t('Broken limits'), orNone(violations.map(({ message }) => message))),
    ...text(t('Warnings'), orNone(warnings)),
  ];
  const physics = [
    ...setTables(sheet, t),
    ...details.encapsulationTables(sheet, t),
    ...details.lossTables(sheet, t),
    ...details.faultFacts(sheet, t),
    ...fieldTables(sheet, t, field),
  ];
  return [
    { name: t('Margins'), title: t('Limits and cautions'), blocks: checks },
    { name: t('Losses and field'), title: t('Heat, losses and field'), blocks: physics },
    { name: t('Materials'), title: t('Wire, masses and cost'), blocks: details.materialTables(sheet, t) },
  ];
}

export function calculationSheet(subject: Subject, t: Translate, field: FieldRequest): ExportDocument {
  const { sheet } = subject;
  const opinion = secondOpinion(sheet);
  const methods = [
    ...table(t('Model version {{version}}', { version: sheet.modelVersion }), wordFindings(sheet, t).methods, [
      { label: t('Subject'), of: ({ subject: about }) => about },
      { label: t('Method'), of: ({ method }) => method },
      { label: t('Checked against'), of: ({ checkedAgainst }) => checkedAgainst },
    ]),
    ...facts(t('Order and release'), [...orderFacts(subject, t), ...releaseFacts(subject, t)]),
    ...signatures([t('Prepared'), t('Checked'), t('Approved')], t),
  ];
  const computed = [
    ...detailParts(sheet, opinion, t, field),
    { name: t('Methods'), title: t('Methods and release'), blocks: methods },
  ];
  return {
    title: fileTitle(subject, t('sheet')),
    footer: footerOf(subject, t('Calculation sheet'), subject.name, t),
    landscape: true,
    parts: [importedPart(subject, opinion, t), ...computed.map((part) => ({ ...part, notRead: true }))],
  };
}
