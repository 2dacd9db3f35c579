// The columns of a layer table. Exports write these and imports read them, so the two cannot drift apart.
import type { Encapsulation, Layer } from '../../reactor/types';
import { spellings, type Term } from './vocabulary';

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

export const DIAMETER = 'diameter|diam|dia|diametre|ø|φ';
export const TEMPERATURE_RISE = spellings('temperature|temp|t|', 'rise');
const NUMBER = 'number|no|nr|num|index|idx|id|';
const COUNT_OF = 'numberof|noof|numof|nrof|num|no|nr|n|';
const ENCAPSULATION_WORDS = 'encapsulation|encaps|encap|encl|enc|package|pack|pkg|cylinder|cyl|envelope';

export const ENCAPSULATION: LayerTerm = {
  key: 'encapsulation',
  label: 'Encapsulation',
  names: [...spellings(ENCAPSULATION_WORDS, NUMBER), ...spellings('包封|包', '|号|序号|编号|號')],
  of: ({ encapsulationNumber }) => encapsulationNumber,
};

export const LAYER: LayerTerm = {
  key: 'layer',
  label: 'Layer',
  names: [...spellings('layer|lyr|lay', NUMBER), ...spellings('层|層|线圈层', '|号|序号|编号|序|次|號|序號')],
  of: ({ layerNumber }) => layerNumber,
};

export const WIRE_DIAMETER: LayerTerm = {
  key: 'wireDiameterMm',
  label: 'Wire diameter',
  unit: 'mm',
  names: [
    ...spellings('bare|', 'wire|conductor|cond', `${DIAMETER}|size|d|`, 'bare|'),
    ...spellings(`${DIAMETER}|d`, 'of|', 'wire|conductor'),
    ...spellings('strand|bare', DIAMETER),
    ...spellings('导|裸|裸导|铝|铝导|单|', '线', '径|线径|直径|规|规格'),
    '線徑',
  ],
  symbols: ['d', 'dw', 'Dw'],
  of: ({ encapsulation }) => encapsulation.wireDiameterMm,
  decimals: 2,
};

export const STRANDS: LayerTerm = {
  key: 'strands',
  label: 'Strands',
  names: [
    ...spellings(COUNT_OF, 'parallel|par|', 'strands|strand|wires|conductors', 'inparallel|inhand|perturn|count|'),
    ...spellings('导线|', '并绕|并联|並繞|', '根数|股数|根數'),
    ...['parallel', 'parallels', 'str', 'nb', '并绕数', '并绕'],
  ],
  of: ({ encapsulation }) => encapsulation.strands,
};

export const MEAN_DIAMETER: LayerTerm = {
  key: 'meanDiameterMm',
  label: 'Mean diameter',
  unit: 'mm',
  names: [
    ...spellings('layer|coil|', 'mean|average|avg|mid|middle|center|centre|pitch|', 'layer|coil|', DIAMETER),
    ...spellings(`${DIAMETER}|d`, 'mean|avg|mid'),
    // 中经 is a common slip for 中径, and stands so in the paper.
    ...spellings('层|线圈|绕组|', '中径|中经|中徑|平均直径|中心直径|直径'),
    'meand',
  ],
  symbols: ['D', 'Dm', 'DM', 'dm'],
  of: ({ layer }) => layer.meanDiameterMm,
  decimals: 2,
};

export const HEIGHT: LayerTerm = {
  key: 'heightMm',
  label: 'Height',
  unit: 'mm',
  names: [
    ...spellings('layer|coil|winding|axial|', 'height|ht|hgt|h'),
    ...spellings('层|线圈|绕组|绕线|轴向|線圈|', '高|高度'),
  ],
  of: ({ layer }) => layer.heightMm,
  decimals: 2,
};

export const TURNS: LayerTerm = {
  key: 'turns',
  label: 'Turns',
  names: [
    ...spellings(COUNT_OF, 'layer|', 'turns|turn|trns', 'perlayer|layer|count|'),
    ...spellings('层|每层|线圈|', '匝数|圈数|匝數|匝'),
  ],
  symbols: ['N', 'w', 'W'],
  of: ({ layer }) => layer.turns,
};

export const WHOLE_TURNS: LayerTerm = {
  key: 'wholeTurns',
  label: 'Whole turns',
  names: ['fullturns', '整匝数', '整匝', '整数匝'],
  of: ({ layer }) => layer.wholeTurns,
};

export const EXTRA_ARMS: LayerTerm = {
  key: 'extraArms',
  label: 'Extra arms',
  names: ['arms', 'plusarms', '臂数', '余臂数'],
  of: ({ layer }) => (layer.extraArms === null ? null : Number(layer.extraArms.toFixed(9))),
};

const TEMPERATURE: LayerTerm = {
  key: 'temperatureRiseK',
  label: 'Temperature rise',
  unit: 'K',
  names: [...TEMPERATURE_RISE, 'Δt', 'deltat', 'dt', '温升', '包封温升', '溫升'],
  of: ({ encapsulation }) => encapsulation.temperatureRiseK,
  decimals: 2,
};

type LayerFigure = [key: keyof Layer, label: string, unit: Term['unit'], decimals: number, names?: string[]];

function layerFigure([key, label, unit, decimals, names]: LayerFigure): LayerTerm {
  return { key, label, unit, decimals, names, of: ({ layer }) => layer[key] };
}

const ELECTRICAL_FIGURES: LayerFigure[] = [
  ['currentA', 'Current', 'A', 3, [...spellings('layer|', 'current|curr|cur|i'), '电流', '层电流', '支路电流', '電流']],
  [
    'currentDensityAPerMm2',
    'Current density',
    'A/mm²',
    2,
    [...spellings('current|curr|cur', 'density|dens'), 'j', '电流密度', '层电流密度', '电密', '電流密度'],
  ],
  [
    'resistiveVoltageV',
    'Resistive voltage',
    'V',
    2,
    [
      ...spellings('resistive|resistance|res|ir', 'voltage|volt|drop'),
      'ur',
      '电阻电压',
      '层电阻电压',
      '电阻压降',
      '電阻電壓',
    ],
  ],
];

const FURTHER_FIGURES: LayerFigure[] = [
  ['wireLengthM', 'Wire length', 'm', 1, ['导线长度', '线长']],
  ['massKg', 'Layer mass', 'kg', 2, ['layerweight', '层质量', '层重']],
  ['resistiveLossW', 'Layer resistive loss', 'W', 1],
  ['eddyLossW', 'Layer eddy loss', 'W', 2],
  ['turnVoltageV', 'Volts per turn', 'V', 2, ['turnvoltage', '匝电压', '匝间电压']],
  ['shortCircuitTemperatureC', 'Short-circuit temperature', '°C', 1],
];

/** The columns that say what is wound. All others are computed. */
export const WINDING_COLUMNS = [ENCAPSULATION, WIRE_DIAMETER, LAYER, MEAN_DIAMETER, HEIGHT, TURNS, STRANDS];

/** In the order of an export, which begins as the paper's Table 3 does. */
export const LAYER_COLUMNS: LayerTerm[] = [
  ...[ENCAPSULATION, WIRE_DIAMETER, TEMPERATURE, LAYER, MEAN_DIAMETER, HEIGHT, TURNS, STRANDS],
  ...ELECTRICAL_FIGURES.map(layerFigure),
  ...[WHOLE_TURNS, EXTRA_ARMS],
  ...FURTHER_FIGURES.map(layerFigure),
];

export function layerPositions({ encapsulations }: { encapsulations: Encapsulation[] }): LayerPosition[] {
  return encapsulations
    .flatMap((encapsulation, index) =>
      encapsulation.layers.map((layer) => ({ encapsulation, layer, encapsulationNumber: index + 1 })),
    )
    .map((position, index) => ({ ...position, layerNumber: index + 1 }));
}
