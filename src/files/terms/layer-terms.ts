// The columns of a layer table. Exports write these and imports read them, so the two cannot drift apart.
import { msg } from '../../i18n';
import type { Encapsulation, Layer } from '../../reactor/types';
import type { Term } from './vocabulary';

export interface LayerPosition {
  encapsulation: Encapsulation;
  layer: Layer;
  /** Both count from 1, and layers count on through the encapsulations. */
  encapsulationNumber: number;
  layerNumber: number;
}

export interface LayerTerm extends Term {
  of(position: LayerPosition): number | null;
  /** Shown in a workbook. Omitted: as many as there are. */
  decimals?: number;
}

export const ENCAPSULATION: LayerTerm = {
  key: 'encapsulation',
  label: msg('Encapsulation'),
  phrases: ['encapsulation number? coil?'],
  of: ({ encapsulationNumber }) => encapsulationNumber,
};

export const LAYER: LayerTerm = {
  key: 'layer',
  label: msg('Layer'),
  phrases: ['layer number? coil?'],
  of: ({ layerNumber }) => layerNumber,
};

export const WIRE_DIAMETER: LayerTerm = {
  key: 'wireDiameterMm',
  label: msg('Wire diameter'),
  unit: 'mm',
  phrases: [
    'wire bare? round? rated? diameter? size? copper|aluminum?',
    'strand|bare bare? wire? diameter copper|aluminum?',
  ],
  symbols: ['d', 'dw', 'Dw', 'd0'],
  of: ({ encapsulation }) => encapsulation.wireDiameterMm,
  decimals: 2,
};

export const STRANDS: LayerTerm = {
  key: 'strands',
  label: msg('Strands'),
  phrases: [
    'strand|parallel parallel? wire? count? number? turns?',
    'count wire number? turns?',
    'parallel wire count? layer|coil',
  ],
  names: ['并绕数'],
  symbols: ['np', 'Np', 'nb'],
  of: ({ encapsulation }) => encapsulation.strands,
};

export const MEAN_DIAMETER: LayerTerm = {
  key: 'meanDiameterMm',
  label: msg('Mean diameter'),
  unit: 'mm',
  phrases: ['diameter mean? layer? coil?'],
  symbols: ['D', 'Dm', 'DM', 'dm', 'Dср'],
  of: ({ layer }) => layer.meanDiameterMm,
  decimals: 2,
};

export const HEIGHT: LayerTerm = {
  key: 'heightMm',
  label: msg('Height'),
  unit: 'mm',
  phrases: ['height layer? coil? axial?', 'axial length layer? coil?'],
  symbols: ['H', 'h', 'Hw', 'hw'],
  of: ({ layer }) => layer.heightMm,
  decimals: 2,
};

export const TURNS: LayerTerm = {
  key: 'turns',
  label: msg('Turns'),
  phrases: ['turns count? number? layer? coil? actual?'],
  symbols: ['N', 'w', 'W'],
  of: ({ layer }) => layer.turns,
};

export const WHOLE_TURNS: LayerTerm = {
  key: 'wholeTurns',
  label: msg('Whole turns'),
  phrases: ['whole turns? count?'],
  of: ({ layer }) => layer.wholeTurns,
};

export const EXTRA_ARMS: LayerTerm = {
  key: 'extraArms',
  label: msg('Extra arms'),
  phrases: ['arm count extra?', 'arm extra'],
  of: ({ layer }) => (layer.extraArms === null ? null : Number(layer.extraArms.toFixed(9))),
};

const TEMPERATURE: LayerTerm = {
  key: 'temperatureRiseK',
  label: msg('Temperature rise'),
  unit: 'K',
  phrases: ['rise temperature? encapsulation? mean?'],
  names: ['Δt', 'deltat', 'dt'],
  of: ({ encapsulation }) => encapsulation.temperatureRiseK,
  decimals: 2,
};

type LayerFigure = [
  key: keyof Layer,
  label: string,
  unit: Term['unit'],
  decimals: number,
  phrases?: string[],
  names?: string[],
];

function layerFigure([key, label, unit, decimals, phrases, names]: LayerFigure): LayerTerm {
  return { key, label, unit, decimals, phrases, names, of: ({ layer }) => layer[key] };
}

const ELECTRICAL_FIGURES: LayerFigure[] = [
  ['currentA', msg('Current'), 'A', 3, ['current layer?']],
  ['currentDensityAPerMm2', msg('Current density'), 'A/mm²', 2, ['current density layer?'], ['j']],
  ['resistiveVoltageV', msg('Resistive voltage'), 'V', 2, ['resistive voltage layer? terminal?'], ['ur']],
];

export const WIRE_LENGTH = layerFigure(['wireLengthM', msg('Wire length'), 'm', 1, ['wire length layer?']]);
export const LAYER_MASS = layerFigure(['massKg', msg('Layer mass'), 'kg', 2, ['layer mass|weight']]);

const FURTHER_FIGURES: LayerFigure[] = [
  ['resistiveLossW', msg('Layer resistive loss'), 'W', 1],
  ['eddyLossW', msg('Layer eddy loss'), 'W', 2],
  ['turnVoltageV', msg('Volts per turn'), 'V', 2, ['turns voltage'], ['匝间电压']],
  ['shortCircuitTemperatureC', msg('Short-circuit temperature'), '°C', 1],
];

/** The columns that say what is wound. All others are computed. */
export const WINDING_COLUMNS = [ENCAPSULATION, WIRE_DIAMETER, LAYER, MEAN_DIAMETER, HEIGHT, TURNS, STRANDS];

/** In the order of an export, which begins as the paper's Table 3 does. */
export const LAYER_COLUMNS: LayerTerm[] = [
  ...[ENCAPSULATION, WIRE_DIAMETER, TEMPERATURE, LAYER, MEAN_DIAMETER, HEIGHT, TURNS, STRANDS],
  ...ELECTRICAL_FIGURES.map(layerFigure),
  ...[WHOLE_TURNS, EXTRA_ARMS, WIRE_LENGTH, LAYER_MASS],
  ...FURTHER_FIGURES.map(layerFigure),
];

export function layerPositions({ encapsulations }: { encapsulations: Encapsulation[] }): LayerPosition[] {
  return encapsulations
    .flatMap((encapsulation, index) =>
      encapsulation.layers.map((layer) => ({ encapsulation, layer, encapsulationNumber: index + 1 })),
    )
    .map((position, index) => ({ ...position, layerNumber: index + 1 }));
}
