// The stored form of calculation sheets: MessagePack, which keeps every bit of a double in 9 bytes. What the sheets of
// one batch have in common, such as their requirements, methods and field names, is stored once.
import { isDeepStrictEqual } from 'node:util';
import { Packr, Unpackr } from 'msgpackr';
import type { CalculationSheet } from '../../reactor/types';

const FORMAT = 1;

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

/** @param sheets One at least. */
export function packSheets(sheets: readonly CalculationSheet[]): PackedSheets {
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
  return { shared: Buffer.concat([Buffer.of(FORMAT), shared]), own };
}

/** Gives the function that unpacks the sheets of one batch. */
export function sheetUnpacker(shared: Uint8Array): (own: Uint8Array) => CalculationSheet {
  if (shared[0] !== FORMAT) throw new Error(`A sheet is stored in format ${shared[0]}; this version reads ${FORMAT}.`);
  const { common, structures } = new Unpackr().unpack(shared.subarray(1)) as Shared;
  const records = new Unpackr({ structures });
  return (own) => ({ ...common, ...(records.unpack(own) as CalculationSheet) });
}
