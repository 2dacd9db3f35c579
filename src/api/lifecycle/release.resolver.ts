import { Arg, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import * as releases from '../../catalog/designs/releases';
import type { DesignRecord } from '../../catalog/designs/rows';
import type { ReleaseWithPeople } from '../../catalog/designs/standing';
import type { Project as ProjectRow } from '../../db/generated/client';
import type { Context } from '../context';
import { Design } from '../library/design';
import { DesignState } from '../library/enums';
import { loadDesign } from '../library/loaders';
import { Project } from '../projects/project';
import { loadStanding } from './loaders';
import { Release } from './release';

const DESIGN = { description: 'The design.' };

@Resolver(() => Design)
export class DesignReleaseResolver {
  @FieldResolver(() => DesignState, {
    description: 'How far it has come. `selections` and `release` say who and when.',
  })
  async state(@Ctx() context: Context, @Root() design: DesignRecord): Promise<DesignState> {
    return (await loadStanding(context, design.id)).state;
  }

  @FieldResolver(() => Release, { nullable: true, description: 'Its release, also one that waits for approval.' })
  async release(@Ctx() context: Context, @Root() design: DesignRecord): Promise<ReleaseWithPeople | null> {
    return (await loadStanding(context, design.id)).release;
  }

  @Mutation(() => Design, {
    description:
      'Releases a design to the shop, or asks for that where the project needs a second person. From then on its ' +
      'name and note are fixed too. Editors and owners only.',
  })
  releaseDesign(
    @Ctx() { database, actor }: Context,
    @Arg('designId', () => ID, DESIGN) designId: string,
    @Arg('supersede', () => Boolean, {
      defaultValue: true,
      description: 'False leaves the other released designs of its specification in force.',
    })
    supersede: boolean,
    @Arg('note', () => String, { nullable: true, description: 'Why. A design that breaks a limit needs one.' })
    note?: string | null,
  ): Promise<DesignRecord> {
    return releases.releaseDesign(database, actor, { designId, note, supersede });
  }

  @Mutation(() => Design, { description: 'Puts a waiting release in force. Any editor or owner but who asked for it.' })
  approveRelease(
    @Ctx() { database, actor }: Context,
    @Arg('designId', () => ID, DESIGN) id: string,
  ): Promise<DesignRecord> {
    return releases.approveRelease(database, actor, id);
  }

  @Mutation(() => Design, { description: 'Takes back or turns down a waiting release. Editors and owners only.' })
  withdrawRelease(
    @Ctx() { database, actor }: Context,
    @Arg('designId', () => ID, DESIGN) id: string,
  ): Promise<DesignRecord> {
    return releases.withdrawRelease(database, actor, id);
  }

  @Mutation(() => Design, { description: 'Takes a released design out of use for good. Editors and owners only.' })
  supersedeDesign(
    @Ctx() { database, actor }: Context,
    @Arg('designId', () => ID, DESIGN) id: string,
  ): Promise<DesignRecord> {
    return releases.supersedeDesign(database, actor, id);
  }
}

@Resolver(() => Release)
export class ReleaseResolver {
  @FieldResolver(() => Design, { nullable: true, description: 'The design whose release superseded it.' })
  successor(@Ctx() context: Context, @Root() { successorId }: ReleaseWithPeople): Promise<DesignRecord> | null {
    return successorId === null ? null : loadDesign(context, successorId);
  }
}

@Resolver(() => Project)
export class ProjectApprovalResolver {
  @FieldResolver(() => Boolean, { description: 'Whether a release needs the approval of a second person.' })
  approvalRequired(@Root() project: ProjectRow): boolean {
    return project.approvalRequired;
  }

  @Mutation(() => Project, { description: 'Sets whether a release needs a second person. Owners only.' })
  requireApproval(
    @Ctx() { database, actor }: Context,
    @Arg('projectId', () => ID, { description: 'The project.' }) projectId: string,
    @Arg('required', () => Boolean, { description: 'Whether it does.' }) required: boolean,
  ): Promise<ProjectRow> {
    return releases.requireApproval(database, actor, projectId, required);
  }
}
