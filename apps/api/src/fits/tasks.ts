export const fitTasks = {};
