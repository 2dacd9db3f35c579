import type { LayerRow } from '../layout/layer-row';
import { quote, say, type Findings } from '../problems';
import { STRANDS, WIRE_DIAMETER } from '../terms/layer-terms';
import { INSULATED_WIRE } from '../terms/other-terms';
import { AWG, awgDiameterMm } from '../terms/units';
import { agreed, textOf, type Entry, type NumberReader, type Quantity } from './entry';
import { splitWire } from './wire-text';

/** What one row says of the wire. */
export interface RowWire {
  wire?: Quantity;
  strands?: Quantity;
  insulated?: Quantity;
  /** The cell, if it may as well give the two sides of a flat wire. */
  maybeFlat?: Entry;
}

const MAX_GAUGE = 40;

function readWire(entry: Entry, numbers: NumberReader, findings: Findings): RowWire {
  const { label, place, cell } = entry;
  const written = typeof cell === 'string' ? splitWire(cell) : undefined;
  const isGauge = written?.isGauge || AWG.test(label.unitText ?? '');
  if (written?.isFlat && !(isGauge && written.strands)) {
    findings.errors.add(place, say('FLAT_WIRE', { text: quote(textOf(entry)) }));
    return {};
  }
  const size = { ...entry, cell: written?.size ?? cell };
  const read = numbers.read(isGauge ? { ...size, label: { ...label, unitText: 'mm' } } : size);
  if (read && isGauge && !(read.value <= MAX_GAUGE && Number.isInteger(4 * read.value))) {
    findings.errors.add(place, say('NO_GAUGE', { text: quote(textOf(entry)) }));
  }
  return {
    wire: read && isGauge ? { value: awgDiameterMm(read.value), resolution: 0, place } : read,
    strands: written?.strands === undefined ? undefined : { value: written.strands, resolution: 0, place },
    insulated: written?.insulated === undefined ? undefined : numbers.read({ ...entry, cell: written.insulated }),
    maybeFlat: written?.mayBeFlat && !isGauge ? entry : undefined,
  };
}

export function readRowWire({ entries, restated }: LayerRow, numbers: NumberReader, findings: Findings): RowWire {
  const [wireEntry, insulatedEntry] = [WIRE_DIAMETER, INSULATED_WIRE].map((term) => entries.get(term));
  const own = wireEntry ? readWire(wireEntry, numbers, findings) : {};
  const strandEntries = [entries.get(STRANDS) ?? [], restated.filter(({ label }) => label.term === STRANDS)].flat();
  const strands = [own.strands ?? [], strandEntries.flatMap((entry) => numbers.read(entry) ?? [])].flat();
  for (const entry of restated.filter(({ label }) => label.term === WIRE_DIAMETER)) {
    const { wire, strands: count } = readWire(entry, numbers, findings);
    if (count) strands.push(count);
    // A note may name one of several wires, but two titles of one block must agree.
    const problems = wireEntry?.isStated ? findings.errors : findings.warnings;
    if (wire && own.wire) agreed([own.wire, wire], WIRE_DIAMETER, 'ENCAPSULATION_DISAGREES', problems);
  }
  return {
    ...own,
    strands: agreed(strands, STRANDS, 'ENCAPSULATION_DISAGREES', findings.errors),
    insulated: own.insulated ?? (insulatedEntry && numbers.read(insulatedEntry, findings.warnings)),
  };
}
