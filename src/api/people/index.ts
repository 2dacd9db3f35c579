import { AuditResolver } from './audit.resolver';
import { SignInResolver } from './sign-in.resolver';
import { TokenResolver, UserTokensResolver } from './token.resolver';
import { UserResolver } from './user.resolver';

export const resolvers = [UserResolver, TokenResolver, UserTokensResolver, SignInResolver, AuditResolver] as const;
