// What a grid says outside its layer table: "Rated voltage | 317.5 | V", a row of labels above rows of values, or a
// sentence. What is not understood is kept, to be reported and to be weighed as a rival.
import { msg, translator } from '../../i18n';
import { cellText, filledColumns, type Cell } from '../grids/grid';
import { IGNORED } from '../mapping';
import { squeeze } from '../plain-text';
import type { Place } from '../problems';
import type { Entry, Part } from '../tables/entry';
import { looksNumeric } from '../tables/numbers';
import { isNone } from '../tables/stated-values';
import { REQUIREMENT_GROUPS } from '../terms/requirement-terms';
import { unitFactor } from '../terms/units';
import type { Label } from '../terms/vocabulary';
import { saysOnly, wordingOf } from '../terms/wording';
import { fitLabel } from './fitting';
import type { Ledger } from './ledger';
import type { Line, ReadLabel } from './lines';
import { readSentence } from './sentences';

/** Text that is not understood, with the value that stands beside it. */
export interface Remark {
  text: string;
  place: Place;
  value?: Part;
}

export interface Notes {
  facts: Entry[];
  remarks: Remark[];
}

/** The title and the headings of our own exports. */
const OWN_HEADINGS = [msg('Calculation sheet'), msg('Results'), msg('Rating'), ...Object.keys(REQUIREMENT_GROUPS)];

function isOwnHeading(text: string): boolean {
  const [start, verdict] = text.split(/[:：]/);
  const headings = verdict === undefined ? OWN_HEADINGS : /limit|限/.test(verdict) ? OWN_HEADINGS.slice(0, 1) : [];
  return headings.some((heading) => [heading, translator('zh-CN')(heading)].map(squeeze).includes(squeeze(start)));
}

/** "Drawing no." and "Checked by" are, and so is whatever stands beside them. */
function isHarmless(label: string): boolean {
  const wording = wordingOf(label.slice(0, 100).replace(/\bby\b/i, ''));
  return wording.concepts.has('harmless') && saysOnly(wording, 'harmless', 'number', 'name', 'design', 'insulated');
}

export class FactReader {
  constructor(
    private readonly read: ReadLabel,
    private readonly ledger: Ledger,
  ) {}

  /** The facts of one line, each to the right of its label or in the same cell. */
  along(line: Line, indexes = filledColumns(line)): Notes {
    const notes: Notes = { facts: [], remarks: [] };
    const parts = indexes.map((index): Part => ({ cell: line.cells[index] as Part['cell'], place: line.at(index) }));
    for (let part = parts.shift(); part; part = parts.shift()) {
      const text = cellText(part.cell);
      const label = this.labelIn(part.cell);
      const fact = label && label !== IGNORED ? this.takeValue(label, part.place, parts) : undefined;
      if (fact) {
        this.ledger.headings.push({ place: part.place, text, label: fact.label, isIgnored: false });
        notes.facts.push(fact);
      } else if (label === IGNORED) {
        this.ledger.headings.push({ place: part.place, text, isIgnored: true });
        for (const { place } of [part, ...parts.splice(0, 1)]) this.ledger.claim(place, 'LEFT_OUT');
      } else if (isOwnHeading(text)) this.ledger.claim(part.place, 'HARMLESS');
      else this.takeSentence(part, parts, notes);
    }
    return notes;
  }

  /** The labels of a line that heads values below it. */
  labelsAcross(line: Line): Map<number, Label> | undefined {
    const filled = filledColumns(line);
    if (filled.some((index) => looksNumeric(line.cells[index]))) return undefined;
    const labels = new Map<number, Label>();
    for (const index of filled) {
      const label = this.labelIn(line.cells[index]);
      if (label && label !== IGNORED) labels.set(index, label);
    }
    return [...labels.values()].filter(({ term }) => !term.kind).length >= 2 ? labels : undefined;
  }

  /** The values of a line under such labels. Undefined if it has no numbers under them, and so is something else. */
  below(labels: Map<number, Label>, above: Line, line: Line): Notes | undefined {
    const numbered = [...labels].filter(([index, { term }]) => !term.kind && line.cells[index] !== undefined);
    if (
      numbered.length === 0 ||
      !numbered.every(([index]) => /\d/.test(cellText(line.cells[index])) || typeof line.cells[index] === 'object')
    )
      return undefined;
    if (this.labelIn(line.cells[filledColumns(line)[0]]) && !labels.get(filledColumns(line)[0])?.term.kind)
      return undefined;
    const notes: Notes = { facts: [], remarks: [] };
    for (const index of filledColumns(line)) {
      const [labelPlace, text] = [above.at(index), cellText(above.cells[index])];
      const part = { cell: line.cells[index] as Part['cell'], place: line.at(index) };
      const stated = labels.get(index);
      const label = stated && fitLabel(stated, part.cell);
      if (!this.ledger.useOf(labelPlace))
        this.ledger.headings.push({ place: labelPlace, text, label, isIgnored: false });
      if (label) notes.facts.push(this.claimed({ label, labelPlace, ...part }));
      else notes.remarks.push({ text, place: labelPlace, value: part });
    }
    return notes;
  }

  private labelIn(cell: Cell): ReturnType<ReadLabel> {
    return typeof cell === 'string' && !looksNumeric(cell) ? this.read(cell) : undefined;
  }

  private claimed(entry: Entry): Entry {
    this.ledger.claim(entry.labelPlace, 'LABEL');
    for (const { place } of entry.parts ?? [entry]) this.ledger.claim(place, 'VALUE');
    return entry;
  }

  /** Takes the label's value and unit off the front of `parts`, if they are there. */
  private takeValue(written: Label, labelPlace: Place, parts: Part[]): Entry | undefined {
    const { term } = written;
    // A short word beside a number is its unit even if it is a wrong one, which is then reported.
    const isUnit = ({ cell }: Partial<Part> = {}): boolean =>
      term.unit !== undefined &&
      typeof cell === 'string' &&
      !looksNumeric(cell) &&
      !isNone(cell) &&
      (unitFactor(term.unit, cell) !== undefined ||
        (written.unitText === undefined && /^\p{Script=Latin}{1,4}$/u.test(cell) && !this.labelIn(cell)));
    const start = parts.length > 1 && isUnit(parts[0]) ? 1 : 0;
    if (parts.length === 0 || (!term.kind && this.labelIn(parts[start].cell))) return undefined;
    const lastNumber = parts.findLastIndex(({ cell }) => looksNumeric(cell));
    const end = term.kind === 'list' ? Math.max(start, lastNumber) + 1 : start + 1;
    const unit = start > 0 ? parts[0] : isUnit(parts[end]) ? parts[end] : undefined;
    const label = fitLabel({ ...written, unitText: unit ? cellText(unit.cell) : written.unitText }, parts[start].cell);
    if (!label) return undefined;
    const values = parts.splice(0, end + Number(unit !== undefined && start === 0)).slice(start, end);
    if (unit) this.ledger.claim(unit.place, 'LABEL');
    return this.claimed({ label, labelPlace, ...values[0], parts: term.kind === 'list' ? values : undefined });
  }

  private takeSentence({ cell, place }: Part, parts: Part[], notes: Notes): void {
    const text = cellText(cell);
    const read = (words: string): Label | undefined => {
      const label = this.read(words);
      return label === IGNORED ? undefined : label;
    };
    const { said, rest } = typeof cell === 'string' ? readSentence(text, read) : { said: [], rest: [text] };
    notes.facts.push(...said.map((fact) => ({ ...fact, place, labelPlace: place })));
    if (said.length > 0 || rest.length === 0) this.ledger.claim(place, said.length > 0 ? 'VALUE' : 'HARMLESS');
    const isPair = looksNumeric(parts[0]?.cell) || (isHarmless(text) && !this.labelIn(parts[0]?.cell));
    const value = said.length === 0 && !looksNumeric(cell) && isPair ? parts.shift() : undefined;
    if (value && isHarmless(text)) for (const own of [place, value.place]) this.ledger.claim(own, 'HARMLESS');
    if (value) {
      if (!isHarmless(text)) this.ledger.headings.push({ place, text, isIgnored: false });
      const unit = typeof parts[0]?.cell === 'string' && unitFactor('mm', parts[0].cell) ? parts[0].cell : '';
      notes.remarks.push({ text: `${text} ${unit}`.trim(), place, value });
    } else notes.remarks.push(...rest.map((phrase) => ({ text: phrase, place })));
  }
}
