export const readTypeScript = (): [] => [];
