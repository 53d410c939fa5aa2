import type { Item } from "../item.ts";

export interface ActionProps {
  item: Item;
  onDone: () => void;
}
