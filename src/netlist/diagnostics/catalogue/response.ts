export const RESPONSE = {};
