// What a document is about, and how it says so.
import { msg, type Translate } from '../../../i18n';
import type { Order } from '../../../reactor/orders/terms';
import type { CalculationSheet } from '../../../reactor/types';
import { BLANK, table, type Block, type Fact } from '../document';

type DesignState = 'CANDIDATE' | 'SELECTED' | 'RELEASED' | 'SUPERSEDED';

/** What only a stored design has. */
export interface Stored {
  id: string;
  customer: string | null;
  orderNumber: string | null;
  coilCount: number;
  order: Pick<Order, 'kind' | 'systemVoltageKv' | 'insulationClass'> | null;
  revision: number;
  /** How many were wound before this revision, and stand in it as measured. */
  woundEncapsulations: number;
  woundMiddleEncapsulations: number;
  state: DesignState;
  releasedAt: Date | null;
  releasedBy: string | null;
  approvedBy: string | null;
}

export interface Subject {
  sheet: CalculationSheet;
  name: string | null;
  note: string | null;
  specification: string | null;
  project: string | null;
  stored?: Stored;
}

const STATES: Record<DesignState, string> = {
  CANDIDATE: msg('Not released'),
  SELECTED: msg('Not released'),
  RELEASED: msg('Released'),
  SUPERSEDED: msg('Superseded'),
};

/** A spreadsheet's footer holds 255 characters in all, of which an ampersand takes two. */
const MAX_FOOTER_NAME = 30;

export function verdictOf({ violations: { length: count } }: CalculationSheet, t: Translate): string {
  if (count === 0) return t('every limit is met');
  return t('{{count}} of its limits is broken|{{count}} of its limits are broken', { count });
}

export function stateOf({ stored }: Subject, t: Translate): string {
  return t(STATES[stored?.state ?? 'CANDIDATE']);
}

/** Fit for a customer to read. */
export function orderFacts(subject: Subject, t: Translate): Fact[] {
  const { stored } = subject;
  return [
    [t('Customer'), stored?.customer],
    [t('Order number'), stored?.orderNumber],
    [t('Insulation class'), stored?.order?.insulationClass],
    [t('Coils ordered'), stored?.order || stored?.coilCount !== 1 ? stored?.coilCount : null],
    [t('Revision'), stored?.revision],
    [t('State'), stateOf(subject, t)],
    [t('Date of release'), stored?.releasedAt?.toISOString().slice(0, 10)],
  ];
}

export function releaseFacts({ stored }: Subject, t: Translate): Fact[] {
  return [
    [t('Released by'), stored?.releasedBy],
    [t('Approved by'), stored?.approvedBy],
  ];
}

/** `name` is left out where a customer reads it. */
export function footerOf(subject: Subject, document: string, name: string | null, t: Translate): string {
  const { stored } = subject;
  const names = [name, stored?.orderNumber].map((text) => [...(text ?? '')].slice(0, MAX_FOOTER_NAME).join(''));
  const revision = stored && t('Revision {{number}}', { number: stored.revision });
  return [document, ...names, revision, stateOf(subject, t), stored?.id].filter(Boolean).join(' · ');
}

export function fileTitle({ sheet, name, specification }: Subject, document: string): string {
  return `${document} ${name ?? `${specification ?? ''} ${sheet.massKg.toFixed(1)} kg`}`;
}

export function signatures(steps: string[], t: Translate): Block[] {
  const blanks = [t('Name##of a person'), t('Date and signature')].map((label) => ({ label, of: () => BLANK }));
  return table(null, steps, [{ label: t('Step'), of: (step) => step }, ...blanks]);
}
