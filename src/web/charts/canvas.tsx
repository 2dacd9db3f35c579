import { LineChart, ScatterChart } from 'echarts/charts';
import { GridComponent } from 'echarts/components';
import { init, use as register, type ECElementEvent, type EChartsType } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { optionOf } from './option';
import type { PlotProps, Point } from './series';

register([LineChart, ScatterChart, GridComponent, LabelLayout, CanvasRenderer]);

interface Tip {
  lines: string[];
  left: number;
  top: number;
  flipped: boolean;
}

/** The tooltip is drawn here, not by ECharts, whose own would turn names into HTML. */
export default function Canvas(props: PlotProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<EChartsType>(null);
  const [tip, setTip] = useState<Tip>();

  const pointAt = ({ seriesIndex = 0, dataIndex }: ECElementEvent): Point | undefined =>
    props.series[seriesIndex]?.points[dataIndex];
  const onClick = useEffectEvent((event: ECElementEvent) => {
    const id = pointAt(event)?.id;
    if (id) props.onPick?.(id);
  });
  const onHover = useEffectEvent((event: ECElementEvent) => {
    const lines = pointAt(event)?.tip;
    const { offsetX: left = 0, offsetY: top = 0 } = event.event ?? {};
    setTip(lines && { lines, left, top, flipped: left > (element.current?.clientWidth ?? 0) / 2 });
  });

  useEffect(() => {
    const box = element.current as HTMLElement;
    const made = (chart.current = init(box));
    made.on('click', (event) => onClick(event));
    made.on('mouseover', (event) => onHover(event));
    made.on('mouseout', () => setTip(undefined));
    made.on('globalout', () => setTip(undefined));
    const observer = new ResizeObserver(() => made.resize());
    observer.observe(box);
    return () => {
      observer.disconnect();
      made.dispose();
    };
  }, []);

  const option = optionOf(props);
  const draw = useEffectEvent(() => chart.current?.setOption(option, { notMerge: true }));
  const content = JSON.stringify(option);
  useEffect(() => draw(), [content]);

  return (
    <>
      <div ref={element} className="canvas" role="img" aria-label={props.description} />
      {tip && (
        <div className={tip.flipped ? 'tip flipped' : 'tip'} style={{ left: tip.left, top: tip.top }} role="tooltip">
          {tip.lines.map((line, index) => (
            <div key={index}>{line}</div>
          ))}
        </div>
      )}
    </>
  );
}
