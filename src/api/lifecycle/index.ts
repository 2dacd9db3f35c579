import { DesignReleaseResolver, ProjectApprovalResolver, ReleaseResolver } from './release.resolver';
import { RevisionResolver } from './revision.resolver';

export const resolvers = [RevisionResolver, DesignReleaseResolver, ReleaseResolver, ProjectApprovalResolver];
