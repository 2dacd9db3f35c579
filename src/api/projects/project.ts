import { Field, ID, InputType, ObjectType, registerEnumType } from 'type-graphql';
import type { NewProject, ProjectChanges } from '../../catalog/projects';
import { Role } from '../../db/generated/enums';
import { connectionOf } from '../connection';
import { User } from '../people/user';
import { DateTime } from '../scalars';

registerEnumType(Role, {
  name: 'Role',
  description: 'What a member may do in a project. Each role includes the ones before it.',
  valuesConfig: {
    VIEWER: { description: 'Reads, follows runs and exports.' },
    EDITOR: { description: 'Stores specifications, starts and cancels runs, adds and selects designs.' },
    OWNER: { description: 'Sets members, and renames and archives the project.' },
  },
});

@ObjectType({ description: 'A group of specifications, and the people who may see them.' })
export class Project {
  @Field(() => ID, { description: 'Its id.' })
  id!: string;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'What it is about.' })
  description!: string | null;

  @Field(() => DateTime, { description: 'When it was created.' })
  createdAt!: Date;

  @Field(() => DateTime, { nullable: true, description: 'An archived project can be read, but takes nothing new.' })
  archivedAt!: Date | null;

  @Field(() => Role, { nullable: true, description: 'The role that every user has in it. Null: members only.' })
  companyRole!: Role | null;
}

@ObjectType({ description: 'A page of projects.' })
export class ProjectConnection extends connectionOf(() => Project) {}

@ObjectType({ description: 'A user’s place in a project.' })
export class Member {
  @Field(() => User, { description: 'Who.' })
  user!: User;

  @Field(() => Role, { description: 'What they may do.' })
  role!: Role;
}

@InputType({ description: 'A new project.' })
export class CreateProjectInput implements NewProject {
  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'What it is about.' })
  description?: string | null;

  @Field(() => Role, { nullable: true, description: 'VIEWER or EDITOR opens it to every user. Omitted: members only.' })
  companyRole?: Role | null;
}

@InputType({ description: 'What is omitted stays as it is.' })
export class UpdateProjectInput implements ProjectChanges {
  @Field(() => String, { nullable: true, description: 'A new name.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'A new description. Null removes it.' })
  description?: string | null;

  @Field(() => Boolean, { nullable: true, description: 'True archives the project; false brings it back.' })
  archived?: boolean | null;

  @Field(() => Role, { nullable: true, description: 'VIEWER or EDITOR opens it to every user. Null closes it.' })
  companyRole?: Role | null;
}
