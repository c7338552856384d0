// Runs before the first paint, so that neither the colours, the tabs nor the tree change after it.
import { keepAnnouncement } from './parts/announcement.ts';
import { startColorMode } from './parts/color-mode.ts';
import { keepTree } from './parts/tree-memory.ts';

document.documentElement.classList.add('js');
startColorMode();
keepTree();
const announcement = document.currentScript?.dataset.announcement;
if (announcement) keepAnnouncement(announcement);
