import { ExportResolver } from './export.resolver';
import { ImportedDesignResolver, ImportResolver } from './import.resolver';
import { FileProblemResolver } from './problem.resolver';
import { ImportTemplateResolver } from './template.resolver';

export const resolvers = [
  FileProblemResolver,
  ImportTemplateResolver,
  ImportResolver,
  ImportedDesignResolver,
  ExportResolver,
];
