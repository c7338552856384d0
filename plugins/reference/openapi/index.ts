export const readOpenApi = (): [] => [];
