import { Arg, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Run as RunRow } from '../../db/generated/client';
import { awaitFronts } from '../../runs/cancel';
import { findingsOf } from '../../runs/diagnosis';
import { diagnosisText, labelOfInput, wordDiagnosis, type Diagnosis } from '../../search';
import type { Context } from '../context';
import { CodedFinding, served } from '../sheets';
import { Run } from './run';

async function loadFindings({ database }: Context, run: RunRow): Promise<Diagnosis[]> {
  if (!run.frontDue) return findingsOf(run);
  await awaitFronts(database, [run.id]);
  return findingsOf(await database.prisma.run.findUniqueOrThrow({ where: { id: run.id }, select: { findings: true } }));
}

@Resolver(() => Run)
export class DiagnosisResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'Why the front is empty or the run failed, or which bounds the front presses against; and what to change.',
  })
  async diagnosis(
    @Ctx() context: Context,
    @Root() run: RunRow,
    @Arg('labels', () => Boolean, {
      nullable: true,
      description: 'Name inputs as a form does, and not by their paths.',
    })
    labels: boolean | null,
  ): Promise<string | null> {
    return (
      run.diagnosis ?? diagnosisText(await loadFindings(context, run), context.t, labels ? labelOfInput : undefined)
    );
  }

  @FieldResolver(() => [CodedFinding], {
    description: 'The lines of `diagnosis` as codes. Empty if 0.1.0 ended the run.',
  })
  async findings(@Ctx() context: Context, @Root() run: RunRow): Promise<object[]> {
    const findings = await loadFindings(context, run);
    return findings.map((finding) => ({ ...served(finding), message: wordDiagnosis(finding, context.t) }));
  }
}
