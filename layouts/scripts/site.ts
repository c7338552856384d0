import { setUpColorSwitch } from './parts/color-mode.ts';
import { addCopyButtons } from './parts/copy-code.ts';
import { fixDiskLinks } from './parts/disk-links.ts';
import { keepFolds } from './parts/fold-memory.ts';
import { addHeadingLinks } from './parts/heading-links.ts';
import { prefetchLinks } from './parts/prefetch.ts';
import { prepareForPrint } from './parts/print.ts';
import { revealTargets } from './parts/reveal-target.ts';
import { setUpSearchBox } from './parts/search/loader.ts';
import { setUpDrawers, setUpSideColumns } from './parts/side-columns.ts';
import { setUpTopBar } from './parts/top-bar.ts';

fixDiskLinks();
prefetchLinks();
setUpColorSwitch();
setUpDrawers();
addHeadingLinks();
addCopyButtons();
prepareForPrint();
keepFolds();
// Order matters: tabs.js has run, then comes the link target that may be in a tab, then the contents entry that marks it.
// From here on the page is measured, which is quickest once nothing more is added to it.
setUpTopBar();
revealTargets();
setUpSideColumns();
setUpSearchBox();
