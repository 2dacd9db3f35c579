import { ArgsType, Field, Int, ObjectType, Root, type ClassType } from 'type-graphql';
import { MAX_PAGE_SIZE, type Page, type PageRequest } from '../catalog/paging';
import { listCost, workCost } from './cost';

const COUNT_COST = 100;

@ObjectType({ description: 'Where a page ends.' })
export class PageInfo {
  @Field(() => Boolean, { description: 'Whether more rows follow.' })
  hasNextPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass it as `after` for the next page. Null on an empty page.' })
  endCursor!: string | null;
}

@ArgsType()
export class PageArgs implements PageRequest {
  @Field(() => Int, { defaultValue: 50, description: `How many rows, at most ${MAX_PAGE_SIZE}.` })
  first!: number;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string | null;
}

@ArgsType()
export class ArchivablePageArgs extends PageArgs {
  @Field(() => Boolean, { defaultValue: false, description: 'List what is archived too.' })
  includeArchived!: boolean;
}

/** The base class of a connection type. Its resolver returns a `Page`. */
export function connectionOf(node: () => ClassType): ClassType {
  @ObjectType()
  class Connection {
    // The field that returns the connection multiplies by its page size.
    @Field(() => [node()], { complexity: listCost(1), description: 'The rows of this page.' })
    nodes!: unknown[];

    @Field(() => PageInfo, { description: 'Where this page ends.' })
    pageInfo!: PageInfo;

    @Field(() => Int, {
      complexity: workCost(COUNT_COST),
      description: 'The rows of all pages. Counted only when asked for.',
    })
    totalCount(@Root() page: Page<unknown>): Promise<number> {
      return page.count();
    }
  }
  return Connection;
}
