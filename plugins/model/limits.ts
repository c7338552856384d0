const MIB = 1024 * 1024;

export const LIMITS = {
  pageBytes: 16 * MIB,
  pageWithIncludesBytes: 64 * MIB,
  yamlBytes: MIB,
  /** Descriptions of an API, and notebooks. */
  dataBytes: 128 * MIB,
  typedocSeconds: 600,
  nestedBlocks: 100,
  nestedIncludes: 32,
  includesPerPage: 10_000,
  componentsPerPage: 100_000,
  nestedMacros: 100,
  macroSteps: 500_000,
  macroBytes: 16 * MIB,
  generatorSeconds: 120,
  generatorCalls: 1_000_000,
  pythonModules: 20_000,
  pythonModuleBytes: 4 * MIB,
  apiSymbolsPerBlock: 20_000,
  inventoryBytes: 16 * MIB,
  inventoryTextBytes: 128 * MIB,
  downloadSeconds: 60,
} as const;

export const inMebibytes = (bytes: number): string => `${bytes / MIB} MiB`;
