/**
 * A file's credit and licence from its folder's README: what follows "Credit:" and "Licence:" in
 * the section whose heading names the file.
 */
export function attributionIn(readme: string, file: string): { credit: string; licence: string } {
  const names = (section: string): string[] => section.split("\n", 1)[0]?.split(/[\s,()`]+/) ?? [];
  const section = readme.split(/^#+ /m).find((each) => names(each).includes(file)) ?? "";
  const after = (label: string): string => {
    const pattern = new RegExp(`\\b${label}: *(.+?)(?= +(?:Credit|Licen[cs]e):|$)`, "gim");
    return [...section.matchAll(pattern)].map(([, text]) => text?.trim()).join(" ");
  };
  return { credit: after("credit"), licence: after("licen[cs]e") };
}
