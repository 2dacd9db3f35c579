import { Arg, Args, Ctx, Field, FieldResolver, ID, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { AUDIT_ACTIONS, listAuditEvents, type AuditAction } from '../../catalog/audit';
import type { Page } from '../../catalog/paging';
import type { AuditEvent as Row } from '../../db/generated/client';
import { connectionOf, PageArgs } from '../connection';
import type { Context } from '../context';
import { loadProject, loadUser } from '../loaders';
import { Project } from '../projects/project';
import { DateTime } from '../scalars';
import { auditLabel } from './audit-labels';
import { User } from './user';

@ObjectType({ description: 'One value that changed.' })
class AuditChange {
  @Field(() => String, { description: 'Its dotted path.' })
  field!: string;

  @Field(() => String, { description: 'What it is called, in the caller’s language.' })
  label(@Ctx() { t }: Context, @Root() { field }: AuditChange): string {
    return auditLabel(field, t);
  }

  @Field(() => String, { nullable: true, description: 'Null if it had no value.' })
  from!: string | null;

  @Field(() => String, { nullable: true, description: 'Null if it has no value since.' })
  to!: string | null;
}

@ObjectType({ description: 'A change of access, prices, a shop profile or a release. It cannot be altered.' })
class AuditEvent {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => DateTime, { description: 'When it happened.' })
  createdAt!: Date;

  @Field(() => String, { description: `One of ${Object.keys(AUDIT_ACTIONS).join(', ')}. More may come.` })
  action!: string;

  @Field(() => ID, { description: 'The user, project, specification, shop profile or design that was changed.' })
  subjectId!: string;

  @Field(() => String, { description: 'Its name at the time.' })
  subject!: string;

  @Field(() => [AuditChange], { description: 'The values that changed.' })
  changes!: AuditChange[];
}

@ObjectType({ description: 'A page of the audit trail.' })
class AuditEventConnection extends connectionOf(() => AuditEvent) {}

@Resolver(() => AuditEvent)
export class AuditResolver {
  @Query(() => AuditEventConnection, {
    description:
      'Newest first. Administrators see all; others what concerns their projects, their own account or a shop profile.',
  })
  auditTrail(
    @Ctx() { database, actor }: Context,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('projectId', () => ID, { nullable: true, description: 'Only this project’s.' }) projectId?: string | null,
  ): Promise<Page<Row>> {
    return listAuditEvents(database, actor, projectId, page);
  }

  @FieldResolver(() => String, { description: 'What was done, in words.' })
  text(@Ctx() { t }: Context, @Root() { action, subject }: Row): string {
    return t(AUDIT_ACTIONS[action as AuditAction] ?? action, { subject });
  }

  @FieldResolver(() => User, { nullable: true, description: 'Who did it. Null for a command on the host.' })
  actor(@Ctx() context: Context, @Root() { actorId }: Row): Promise<User> | null {
    return actorId ? loadUser(context, actorId) : null;
  }

  @FieldResolver(() => Project, { nullable: true, description: 'The project that it concerns.' })
  project(@Ctx() context: Context, @Root() { projectId }: Row): Promise<Project> | null {
    return projectId ? loadProject(context, projectId) : null;
  }
}
