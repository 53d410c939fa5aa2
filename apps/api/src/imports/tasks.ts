export const importTasks = {};
