/** The variables that settings have read in this thread. What is stored for later depends on them. */
export const variablesRead = new Set<string>();

export function readVariable(name: string): string | undefined {
  variablesRead.add(name);
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}
