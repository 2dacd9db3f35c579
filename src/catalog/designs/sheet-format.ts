// The stored form of calculation sheets: MessagePack, which keeps every bit of a double in 9 bytes. What the sheets of
// one batch have in common, such as their requirements, methods and field names, is stored once.
import { isDeepStrictEqual } from 'node:util';
import { Packr, Unpackr } from 'msgpackr';
import type { CalculationSheet } from '../../reactor/types';
import { checkVersion, DATA_VERSION, readSheet } from '../upgrade';

interface Shared {
  common: Partial<CalculationSheet>;
  /** The field names of each kind of object, which msgpackr's records refer to by number. */
  structures: string[][];
}

export interface PackedSheets {
  shared: Buffer;
  /** One for each sheet. */
  own: Buffer[];
}

/** A set's phases have its requirements and methods, and the first has its encapsulations. */
function withoutRepeats(sheet: CalculationSheet): CalculationSheet {
  if (!sheet.set) return sheet;
  const phases = sheet.set.phases.map((phase, index) => {
    const repeated = ['requirements', 'methods', ...(index === 0 ? ['encapsulations'] : [])];
    return Object.fromEntries(Object.entries(phase).filter(([field]) => !repeated.includes(field)));
  });
  return { ...sheet, set: { ...sheet.set, phases: phases as CalculationSheet[] } };
}

function withRepeats(sheet: CalculationSheet): CalculationSheet {
  if (!sheet.set) return sheet;
  const { requirements, methods, encapsulations } = sheet;
  const repeated: object = { requirements, methods, encapsulations };
  return { ...sheet, set: { ...sheet.set, phases: sheet.set.phases.map((phase) => ({ ...repeated, ...phase })) } };
}

/** @param whole One sheet at least. */
export function packSheets(whole: readonly CalculationSheet[]): PackedSheets {
  const sheets = whole.map(withoutRepeats);
  const fields = Object.keys(sheets[0]) as (keyof CalculationSheet)[];
  const commonFields = fields.filter((field) =>
    sheets.every((each) => isDeepStrictEqual(each[field], sheets[0][field])),
  );
  const common = Object.fromEntries(commonFields.map((field) => [field, sheets[0][field]]));

  const structures: string[][] = [];
  const records = new Packr({ structures });
  const own = sheets.map((sheet) =>
    records.pack(Object.fromEntries(Object.entries(sheet).filter(([field]) => !(field in common)))),
  );
  const shared = new Packr().pack({ common, structures } satisfies Shared);
  return { shared: Buffer.concat([Buffer.of(DATA_VERSION), shared]), own };
}

/** Gives the function that unpacks the sheets of one batch. */
export function sheetUnpacker(shared: Uint8Array): (own: Uint8Array) => CalculationSheet {
  const [version] = shared;
  checkVersion(version);
  const { common, structures } = new Unpackr().unpack(shared.subarray(1)) as Shared;
  const records = new Unpackr({ structures });
  return (own) => withRepeats(readSheet({ ...common, ...(records.unpack(own) as object) }, version));
}
