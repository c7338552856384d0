import type { Settings } from '../../config/schema.ts';

interface Column {
  /** Bootstrap's classes for its place, width and visibility. */
  classes: string;
  /** It is hidden only when narrow, and so is offered there as a drawer. */
  drawer: boolean;
}

const BREAKPOINTS = { xs: 0, sm: 576, md: 768, lg: 992, xl: 1200, xxl: 1400 };

/** The left column is still there as a drawer, since a phone has no other way to the tree. */
const LANDING = { order: [1, 2, 0], size: [3, 12, 0], reorder: [2, 1, 0], resize: [0, 12, 0] } as const;

/** The media query under which the wide layout holds. */
export const wideMedia = ({ cols }: Settings): string => `screen and (min-width: ${BREAKPOINTS[cols.break]}px)`;

/** The left, middle and right column. One that is empty, or hidden at every width, is undefined. */
export function columnsOf(
  { cols: given, preset, navigation }: Settings,
  filled: [boolean, boolean, boolean],
  needsLeft = true,
): (Column | undefined)[] {
  const cols = preset === 'landing' ? { ...given, ...LANDING } : given;
  const wide = cols.break === 'xs' ? '' : `-${cols.break}`;
  // In the default layout the table of contents is narrow, so it extends into the padding of the text.
  const isUsual = preset === 'docs' && `${cols.order} ${cols.size}` === '1,2,3 3,7,2';
  return ([0, 1, 2] as const).map((index) => {
    const size = cols.order[index] && cols.size[index];
    const resize = wide ? cols.reorder[index] && cols.resize[index] : size;
    if (!filled[index] || (size === 0 && resize === 0)) return undefined;
    const drawer = resize === 0 && index !== 1;
    const narrow =
      resize === 0 ? [drawer ? '' : `d-none d${wide}-block`] : [`col-${resize}`, `order-${cols.reorder[index]}`];
    const isHiddenWhenWide = size === 0 || (index === 0 && !(navigation.column && needsLeft && preset !== 'landing'));
    const broad = isHiddenWhenWide ? [`d${wide}-none`] : [`col${wide}-${size}`, `order${wide}-${cols.order[index]}`];
    return { classes: [...(wide ? narrow : []), ...broad, isUsual && 'usual'].filter(Boolean).join(' '), drawer };
  });
}
