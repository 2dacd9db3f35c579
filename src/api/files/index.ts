import { ExportResolver } from './export.resolver';
import { ImportedDesignResolver, ImportResolver } from './import.resolver';

export const resolvers = [ImportResolver, ImportedDesignResolver, ExportResolver];
