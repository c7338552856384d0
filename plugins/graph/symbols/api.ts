import type { Naming } from './entry.ts';

export const API_NAMES: Naming = { keyOf: (name) => name, choose: (_name, [first]) => first };
