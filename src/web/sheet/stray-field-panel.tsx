import type { ReactNode } from 'react';
import { useData } from '../api/hooks';
import { DEFAULT_FLUX_DENSITIES_MT } from '../api/limits';
import { problemOf, type Problem } from '../api/problems';
import * as api from '../generated/graphql';
import { rich, t } from '../i18n';
import { FieldContours } from './field-contours';
import { useAddress, useSettled } from '../ui/address';
import { Field, Form, OtherProblem } from '../ui/fields';
import { figure, plain, withUnit } from '../ui/format';
import { Panel } from '../ui/layout';
import { attempt, readNumber, readNumbers } from '../ui/numbers';
import { Loading } from '../ui/states';
import { Table } from '../ui/table';

const FIELDS = ['fluxDensitiesMt', 'radialMm', 'axialMm'];

interface FieldRequest {
  fluxDensitiesMt: number[];
  point?: api.FieldPointInput;
  problem?: Problem;
}

/** What the address asks about the stray field. */
export function useFieldRequest(): FieldRequest {
  const texts = useSettled(useAddress()[0]);
  const levels = attempt(() => readNumbers('fluxDensitiesMt', texts.fluxDensitiesMt));
  const place = attempt(() => [readNumber('radialMm', texts.radialMm), readNumber('axialMm', texts.axialMm)]);
  const [radialMm, axialMm] = place.value ?? [];
  const fault = levels.fault ?? place.fault;
  return {
    fluxDensitiesMt: levels.value?.length
      ? [...new Set(levels.value)].sort((a, b) => b - a)
      : DEFAULT_FLUX_DENSITIES_MT,
    point: (radialMm ?? axialMm) === undefined ? undefined : { radialMm: radialMm ?? 0, axialMm: axialMm ?? 0 },
    problem: fault && problemOf(fault),
  };
}

export function StrayFieldPanel({ id, sheet }: { id: string; sheet: api.SheetFragment }): ReactNode {
  const [values, change] = useAddress();
  const { fluxDensitiesMt, point, problem } = useFieldRequest();
  const around = useData(api.FieldContoursDocument, { id, fluxDensitiesMt });
  const atPoint = useData(api.FluxDensityDocument, point ? { id, point } : null);
  const contours = around.data?.design?.sheet.fieldContours;
  const flux = atPoint.data?.design?.sheet.fluxDensities.at(0);
  const milliteslas = (value: number): string => withUnit(figure(value, 3), 'mT');

  // A contour runs from the mid-plane to the axis, and lacks the end at which its level is not reached.
  const distance = (valueMm: number | undefined): string =>
    valueMm === undefined ? t('not reached') : figure(valueMm, 3);
  return (
    <Panel
      title={t('Stray field')}
      note={
        sheet.set
          ? t('Rms, without overload; from the center of the set, in its worst direction')
          : t('Rms, in free air, without overload; distances from the center')
      }
    >
      <div className="stack">
        {contours ? (
          <div className="figure-and-table">
            <FieldContours sheet={sheet} contours={contours} point={point} />
            <Table
              label={t('Distances at which the field falls to each level')}
              rows={contours}
              columns={[
                {
                  header: t('Level##of flux density'),
                  unit: 'mT',
                  numeric: true,
                  cell: ({ fluxDensityMt }) => plain(fluxDensityMt),
                },
                {
                  header: t('Radial'),
                  unit: 'mm',
                  numeric: true,
                  cell: ({ points }) => distance(points.find(({ axialMm }) => axialMm === 0)?.radialMm),
                },
                {
                  header: t('Axial'),
                  unit: 'mm',
                  numeric: true,
                  cell: ({ points }) => distance(points.find(({ radialMm }) => radialMm === 0)?.axialMm),
                },
              ]}
            />
          </div>
        ) : (
          !around.problem && <Loading />
        )}
        <Form
          label={t('Stray field')}
          className="field-grid thirds"
          values={values}
          onChange={change}
          problem={problem ?? around.problem ?? atPoint.problem}
        >
          <Field
            name="fluxDensitiesMt"
            label={t('Levels##of flux density')}
            unit="mT"
            kind="text"
            placeholder={DEFAULT_FLUX_DENSITIES_MT.join(' ')}
          />
          <Field name="radialMm" label={t('A point, radial')} unit="mm" />
          <Field name="axialMm" label={t('A point, axial')} unit="mm" />
          <OtherProblem fields={FIELDS} />
        </Form>
        {point && flux && (
          <output>
            {rich(
              'At {{radialMm}} mm radial and {{axialMm}} mm axial: {{total}} (radial {{radial}}, axial {{axial}})',
              {
                radialMm: plain(point.radialMm),
                axialMm: plain(point.axialMm),
                total: <strong>{milliteslas(flux.totalMt)}</strong>,
                radial: milliteslas(flux.radialMt),
                axial: milliteslas(flux.axialMt),
              },
            )}
          </output>
        )}
      </div>
    </Panel>
  );
}
