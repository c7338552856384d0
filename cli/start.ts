#!/usr/bin/env node
import module from 'node:module';

// Both apply only to what is loaded after them. Node has had a compile cache since version 22.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
if (process.argv.includes('--debug')) process.setSourceMapsEnabled(true);

await import('./main.ts');
