import { onDemand } from '../../model/on-demand.ts';

export const templateEngine = onDemand(() => import('./engine.ts'));
