import type { EChartsCoreOption } from 'echarts/core';
import { t } from '../i18n';
import { plain } from '../ui/format';
import { COLORS, type Axis, type PlotProps, type Series } from './series';

const MUTED = '#55626f';
const FONT = getComputedStyle(document.documentElement).fontFamily;

function axisOption({ label, unit, logTicks, min, max }: Axis, small: boolean): object {
  const log = !!logTicks;
  const remarks = [unit, log && t('logarithmic')].filter(Boolean);
  return {
    type: log ? 'log' : 'value',
    scale: true,
    min,
    max,
    boundaryGap: ['3%', '3%'],
    splitNumber: small ? 3 : 6,
    name: remarks.length > 0 ? t('{{label}} ({{remarks}})', { label, remarks }) : label,
    nameLocation: 'middle',
    nameGap: 24,
    nameTextStyle: { color: MUTED, fontSize: 12 },
    axisLabel: {
      color: MUTED,
      fontSize: 11,
      hideOverlap: true,
      customValues: logTicks,
      formatter: (value: number) => plain(value, 6),
    },
    axisLine: { show: true, onZero: false, lineStyle: { color: '#aab4be' } },
    axisTick: { show: false, customValues: logTicks },
    splitLine: { lineStyle: { color: '#e9edf1' } },
  };
}

function seriesOption({ kind, color, symbol, size = 7, points }: Series, index: number): object {
  const data = points.map(({ x, y, label, labelBelow, id }) => ({
    value: [x, y],
    cursor: id ? 'pointer' : 'default',
    ...(label && {
      label: {
        show: true,
        formatter: label,
        ...(labelBelow && { position: [0, size + 4], align: 'right', verticalAlign: 'top' }),
      },
    }),
  }));
  if (kind === 'line') {
    return { type: 'line', data, silent: true, showSymbol: false, lineStyle: { color, width: 1.5 }, z: 1 };
  }
  return {
    type: 'scatter',
    z: 2 + index,
    data,
    silent: !points.some(({ id, tip }) => id ?? tip),
    symbol: symbol === 'ring' ? 'circle' : symbol,
    symbolSize: symbol === 'diamond' || symbol === 'triangle' ? size + 2 : size,
    itemStyle:
      symbol === 'ring'
        ? { color: 'transparent', borderColor: color, borderWidth: 2, opacity: 1 }
        : { color, opacity: 0.85 },
    // A front falls to the right, so there is room above and to the right of each of its points.
    label: {
      position: [size, -2],
      verticalAlign: 'bottom',
      color: COLORS.ink,
      fontSize: 11,
      fontWeight: 600,
      textBorderColor: '#fff',
      textBorderWidth: 3,
    },
    labelLayout: { hideOverlap: true },
    emphasis: { scale: 1.4 },
  };
}

export function optionOf({ x, y, series, size }: PlotProps): EChartsCoreOption {
  const small = size === 'small';
  const labelled = series.some(({ points }) => points.some(({ label }) => label));
  return {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: { left: 64, right: labelled ? 84 : 18, top: small ? 8 : 14, bottom: 40 },
    xAxis: axisOption(x, false),
    yAxis: axisOption(y, small),
    series: series.map(seriesOption),
  };
}
