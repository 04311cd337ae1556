export const setMonth = {};
