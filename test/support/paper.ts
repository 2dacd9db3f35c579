// Figures from Zhang, Zhao, Chen and Ma, Proceedings of the CSEE, 2010, no. 18, p. 115.

export const PAPER_RATING = { powerKvar: 50, voltageV: 317.5, inductanceMh: 6.42 };

export const PAPER_BOUNDS = {
  encapsulationCount: { min: 1, max: 6 },
  innerDiameterMm: { min: 600, max: 1200 },
  meanWireDiameterMm: { min: 2, max: 4 },
  strands: { min: 1, max: 1 },
};

export const TABLE_2 = [
  [69.47, 1742],
  [72.55, 1696],
  [73.74, 1668],
  [74.5, 1648],
  [75.76, 1625],
  [76.14, 1623],
  [78.5, 1583],
  [79.37, 1572],
  [80.45, 1563],
  [81.85, 1532],
  [83.09, 1521],
  [84.62, 1495],
  [85.69, 1487],
  [87.22, 1473],
  [88.85, 1454],
  [89.94, 1431],
  [91.81, 1418],
  [93.99, 1389],
  [95.14, 1376],
  [96.82, 1354],
  [98.09, 1353],
  [100.83, 1322],
  [103.24, 1293],
  [105.21, 1281],
  [107.24, 1260],
].map(([massKg, lossW]) => ({ massKg, lossW }));

/** One row a layer, at the printed 156.1 A. */
export const TABLE_3 = [
  [3.0, 63.92, 833.1, 314.74, 92.52, 9.703, 1.37, 9.41],
  [3.0, 63.92, 839.25, 307.89, 90.5, 9.806, 1.39, 9.37],
  [3.0, 63.92, 845.41, 302.2, 88.83, 9.835, 1.39, 9.29],
  [3.0, 63.92, 851.56, 297.54, 87.46, 9.792, 1.39, 9.17],
  [3.0, 63.92, 857.72, 293.84, 86.37, 9.685, 1.37, 9.02],
  [3.15, 66.55, 920.02, 277.95, 78.09, 8.991, 1.15, 7.37],
  [3.15, 66.55, 926.46, 275.01, 77.26, 8.887, 1.14, 7.26],
  [3.15, 66.55, 932.9, 272.71, 76.61, 8.835, 1.13, 7.2],
  [3.15, 66.55, 939.34, 271.0, 76.13, 8.837, 1.13, 7.21],
  [3.15, 66.55, 945.78, 269.88, 75.82, 8.893, 1.14, 7.28],
  [3.55, 64.44, 1008.6, 298.01, 74.89, 12.507, 1.26, 8.49],
  [3.55, 64.44, 1015.8, 297.28, 74.7, 12.621, 1.28, 8.6],
  [3.55, 64.44, 1023.01, 297.65, 74.8, 12.655, 1.28, 8.7],
  [3.55, 64.44, 1030.21, 299.15, 75.17, 12.601, 1.27, 8.77],
  [3.55, 64.44, 1037.41, 301.83, 75.85, 12.453, 1.26, 8.8],
].map(
  ([
    wireDiameterMm,
    temperatureRiseK,
    meanDiameterMm,
    heightMm,
    turns,
    currentA,
    currentDensityAPerMm2,
    resistiveVoltageV,
  ]) => ({
    wireDiameterMm,
    temperatureRiseK,
    meanDiameterMm,
    heightMm,
    turns,
    currentA,
    currentDensityAPerMm2,
    resistiveVoltageV,
  }),
);

function windingWith<Layer>(layerOf: (row: (typeof TABLE_3)[number]) => Layer) {
  return {
    innerDiameterMm: 827.02,
    encapsulations: [0, 5, 10].map((first) => ({
      wireDiameterMm: TABLE_3[first].wireDiameterMm,
      strands: 1,
      layers: TABLE_3.slice(first, first + 5).map(layerOf),
    })),
  };
}

/** With turns only. */
export const TABLE_3_WINDING = windingWith(({ turns }) => ({ turns }));

/** With the printed diameters and heights. */
export const TABLE_3_AS_PRINTED = windingWith(({ turns, meanDiameterMm, heightMm }) => ({
  turns,
  meanDiameterMm,
  heightMm,
}));
