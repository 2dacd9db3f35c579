import type { SheetFragment, WindingInput } from '../generated/graphql';

export type Encapsulations = SheetFragment['encapsulations'];

/** What the names of a winding's fields begin with. The middle coil of a stack has a winding of its own. */
export type Prefix = '' | 'middle.';

export function prefixesOf({ set }: SheetFragment): Prefix[] {
  return set?.layout === 'STACKED' ? ['', 'middle.'] : [''];
}

export function encapsulationsOf(sheet: SheetFragment, prefix: Prefix): Encapsulations {
  return (prefix && sheet.set ? sheet.set.phases[1] : sheet).encapsulations;
}

export function windingOf(sheet: SheetFragment): WindingInput {
  const [encapsulations, middle] = prefixesOf(sheet).map((prefix) =>
    encapsulationsOf(sheet, prefix).map(({ wireDiameterMm, strands, layers }) => ({
      wireDiameterMm,
      strands,
      layers: layers.map(({ turns, meanDiameterMm, heightMm }) => ({ turns, meanDiameterMm, heightMm })),
    })),
  );
  return { innerDiameterMm: sheet.innerDiameterMm, encapsulations, middle };
}
