export interface Option {
  value: string;
  label: string;
}

export function optionsOf(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function namedOptions(items: { name: string }[] = []): Option[] {
  return items.map(({ name }) => ({ value: name, label: name }));
}
