export const FILTERS = {};
