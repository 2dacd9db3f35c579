// What the header of a table of test records says of each column.
import { msg, phrase } from '../../i18n';
import { cellText, filledColumns, type Row } from '../grids/grid';
import { plainText, squeeze } from '../plain-text';
import { quote, type Findings, type Place } from '../problems';
import { unitFactor, type Unit } from '../terms/units';

interface Meaning {
  label: string;
  unit?: Unit;
  /** For the name without its unit, case, spaces and punctuation. */
  names: RegExp;
}

const RESISTANCE = '(?:dc|winding)?resistance|r|rdc|dcr|(?:直流)?电阻|直阻';
const LOSS = '(?:total|measured)?loss(?:es)?|p|损耗';
const HEAT_RUN = 'heatrun|temperaturerisetest|温升(?:试验)?';
const TEMPERATURE = '(?:winding)?temp(?:erature)?|(?:绕组)?温度';
const CURRENT = '(?:test)?current|(?:试验)?电流';

const any = (names: string): RegExp => new RegExp(`^(?:${names})$`);
const of = (reading: string, condition: string): RegExp =>
  any(`(?:${reading})(?:测量)?时?的?(?:${condition})|(?:${condition})(?:at|of|for|during)?(?:the)?(?:${reading})`);

/** By their paths in a record. The last two say too little, and are settled by the other columns. */
export const MEANINGS = {
  serialNumber: {
    label: msg('Serial number'),
    names: any('serial(?:number|no|nr)?|sn|unit(?:number|no)?|(?:出厂|产品)?(?:编号|序列号)|出厂序号'),
  },
  builtOn: {
    label: msg('Built on'),
    names: any(
      'built(?:on)?|(?:build|manufactur(?:e|ing)|production)date|dateof(?:build|manufacture)|(?:制造|生产|出厂)日期',
    ),
  },
  testedOn: { label: msg('Tested on'), names: any('tested(?:on)?|(?:test)?date|dateoftest|(?:试验|测试)?日期') },
  middleCoil: { label: msg('Middle coil'), names: any('middle(?:coil)?|中间相?线圈') },
  note: { label: msg('Note'), names: any('notes?|remarks?|comments?|备注') },
  inductanceMh: { label: msg('Inductance'), unit: 'mH', names: any('(?:measured)?inductance|l|(?:实测)?电感值?') },
  'dcResistance.resistanceOhm': { label: msg('DC resistance'), unit: 'Ω', names: any(RESISTANCE) },
  'dcResistance.temperatureC': { label: msg('Resistance temperature'), unit: '°C', names: of(RESISTANCE, TEMPERATURE) },
  'loss.lossW': { label: msg('Loss'), unit: 'W', names: any(LOSS) },
  'loss.temperatureC': { label: msg('Loss temperature'), unit: '°C', names: of(LOSS, TEMPERATURE) },
  'loss.currentA': { label: msg('Loss current'), unit: 'A', names: of(LOSS, CURRENT) },
  'heatRun.meanRiseK': {
    label: msg('Rise by resistance'),
    unit: 'K',
    names: any('(?:heatrun)?(?:mean|average)?(?:temp|temperature)?rise(?:byresistance)?|(?:电阻法|平均)?温升'),
  },
  'heatRun.currentA': { label: msg('Heat run current'), unit: 'A', names: of(HEAT_RUN, CURRENT) },
  'heatRun.ambientTemperatureC': {
    label: msg('Ambient temperature'),
    unit: '°C',
    names: any(`(?:${HEAT_RUN})?(?:ambient(?:temp|temperature)?|环境温度)`),
  },
  'heatRun.altitudeM': { label: msg('Altitude'), unit: 'm', names: any(`(?:${HEAT_RUN})?(?:altitude|海拔)`) },
  temperature: { label: msg('Temperature'), unit: '°C', names: any(TEMPERATURE) },
  current: { label: msg('Current'), unit: 'A', names: any(CURRENT) },
} satisfies Record<string, Meaning>;

export type Path = keyof typeof MEANINGS;

export interface Column {
  index: number;
  path: Path;
  unitText?: string;
  /** As in "Resistance at 20 °C". */
  temperatureC?: number;
}

const MAX_HEADING_LENGTH = 80;
const AT_TEMPERATURE = /(?:\bat\s*|@\s*)?(\d{1,3})\s*(?:°\s*C|deg\s*C)/i;
const UNIT_STARTS = /[([{【/,\s_]|(?<=[a-z])(?=[A-Z])|(?<=\p{Script=Han})/gu;

export function unitOf(path: Path): Unit | undefined {
  return (MEANINGS[path] as Meaning).unit;
}

export function columnOf(heading: string, index: number): Column | undefined {
  if (heading.length > MAX_HEADING_LENGTH) return undefined;
  const stated = AT_TEMPERATURE.exec(plainText(heading));
  const text = plainText(heading).replace(AT_TEMPERATURE, ' ');
  const ends = [text.length, ...[...text.matchAll(UNIT_STARTS)].map((match) => match.index).reverse()];
  for (const end of ends) {
    const [name, rest] = [squeeze(text.slice(0, end)), text.slice(end)];
    const path = (Object.keys(MEANINGS) as Path[]).find((each) => MEANINGS[each].names.test(name));
    const unitText = squeeze(rest) ? rest : undefined;
    // A wrong unit counts only where brackets mark it as one: "Loss (hp)" is a loss, and "Loss limit" is not.
    if (path && (!unitText || /^\s*[([{【][^([{【]*$/.test(rest) || (unitOf(path) && unitFactor(unitOf(path), rest)))) {
      return { index, path, unitText: unitOf(path) && unitText, temperatureC: stated ? Number(stated[1]) : undefined };
    }
  }
  return undefined;
}

/** A bare "Temperature" belongs to the reading before it, or to both if it is the only one. */
function settle(column: Column, columns: Column[]): Path[] {
  const has = (path: Path): boolean => columns.some((each) => each.path === path);
  if (column.path === 'current') {
    const takers = [has('loss.lossW') && 'loss.currentA', has('heatRun.meanRiseK') && 'heatRun.currentA'] as (
      Path | false
    )[];
    const open = takers.filter((path): path is Path => !!path && !has(path));
    return open.length === 1 ? open : [];
  }
  if (column.path !== 'temperature') return [column.path];
  const readings = columns.filter(
    ({ path, temperatureC }) => /resistanceOhm|lossW/.test(path) && temperatureC === undefined,
  );
  const isOnly = columns.filter(({ path }) => path === 'temperature').length === 1;
  const owners = isOnly ? readings : readings.filter(({ index }) => index < column.index).slice(-1);
  return owners.map(({ path }) => path.replace(/\w+$/, 'temperatureC') as Path).filter((path) => !has(path));
}

/** Null for a row that is no header. */
export function readHeader(row: Row, units: Row | undefined, place: Place, findings: Findings): Column[] | null {
  const headingOf = (index: number): string => cellText(row.cells[index]);
  const named = filledColumns(row).flatMap((index) => columnOf(headingOf(index), index) ?? []);
  if (named.length < 2 || !named.some(({ path }) => path === 'serialNumber')) return null;

  const columns: Column[] = [];
  for (const index of filledColumns(row)) {
    const [at, heading] = [{ ...place, row: row.number, column: index }, quote(headingOf(index))];
    const column = named.find((each) => each.index === index);
    if (!column) {
      findings.warnings.add(at, phrase('The column {{heading}} is not understood, and is left out.', { heading }));
      continue;
    }
    const paths = settle(column, named);
    if (paths.length === 0) {
      findings.errors.add(
        at,
        phrase(
          'The column {{heading}} does not say which reading it belongs to. Name it as in “Loss temperature” or “Heat run current”.',
          { heading },
        ),
      );
    }
    for (const path of paths) {
      const [unit, unitText] = [unitOf(path), column.unitText ?? (cellText(units?.cells[index]) || undefined)];
      if (path !== 'note' && columns.some((each) => each.path === path)) {
        findings.errors.add(
          at,
          phrase('The column {{heading}} repeats an earlier one. Remove one of the two.', { heading }),
        );
      } else if (unit && unitText && !unitFactor(unit, unitText)) {
        findings.errors.add(
          at,
          phrase('The unit of {{heading}} is not understood. Give it in {{unit}}.', { heading, unit }),
        );
      } else columns.push({ ...column, path, unitText });
    }
  }
  return columns;
}
