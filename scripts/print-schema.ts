import { writeFileSync } from 'node:fs';
import { printApiSchema } from '../src/api/schema';
import { packagePath } from '../src/paths';

writeFileSync(packagePath('schema.graphql'), printApiSchema());
