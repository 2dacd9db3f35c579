import type { DesignFragment } from '../generated/graphql';
import { t } from '../i18n';
import { massAndLoss } from '../ui/format';
import { trailTo } from '../ui/links';

export function designTitle({ name, sheet }: DesignFragment): string {
  return name ?? t('Design of {{figures}}', { figures: massAndLoss(sheet) });
}

/** For the pages below a design. */
export function trailToDesign(design: DesignFragment): ReturnType<typeof trailTo> {
  return [...trailTo(design.specification), { href: `/designs/${design.id}`, name: designTitle(design) }];
}
