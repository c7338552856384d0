import { setUpTabs } from './parts/tabs.ts';

setUpTabs();
