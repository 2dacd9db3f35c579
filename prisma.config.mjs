// For Prisma's own commands, such as `npx prisma migrate status`. Aircore itself does not read it.
export default {
  schema: 'prisma/schema.prisma',
  migrations: { path: 'prisma/migrations' },
  datasource: { url: process.env.DATABASE_URL },
};
