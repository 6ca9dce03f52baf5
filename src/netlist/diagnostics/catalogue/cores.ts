export const CORES = {};
