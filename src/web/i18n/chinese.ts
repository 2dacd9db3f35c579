import type { Catalog } from '../../i18n/translator';

export const catalogs = Object.values(import.meta.glob<Catalog>('./zh-CN/*.json', { eager: true, import: 'default' }));
