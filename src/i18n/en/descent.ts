export const descent = {};
