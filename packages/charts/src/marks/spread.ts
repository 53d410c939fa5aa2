import { mean, sum } from "d3";

interface Wish {
  center: number;
  size: number;
}

/**
 * Where each item starts, as near to its wish as can be with no overlap and within the bounds.
 * Items keep their order, and those that crowd each other move as one block.
 */
export function spread(wishes: readonly Wish[], [low, high]: [number, number]): number[] {
  interface Block {
    members: (Wish & { index: number })[];
    start: number;
    end: number;
  }

  function place(members: Block["members"]): Block {
    const size = sum(members, (member) => member.size);
    const center = mean(members, (member) => member.center) ?? low;
    const start = Math.max(low, Math.min(high - size, center - size / 2));
    return { members, start, end: start + size };
  }

  const blocks: Block[] = [];
  const sorted = wishes
    .map((wish, index) => ({ ...wish, index }))
    .sort((a, b) => a.center - b.center);
  for (const wish of sorted) {
    let block = place([wish]);
    for (let last = blocks.at(-1); last && last.end > block.start; last = blocks.at(-1)) {
      blocks.pop();
      block = place([...last.members, ...block.members]);
    }
    blocks.push(block);
  }

  const starts: number[] = [];
  for (const block of blocks) {
    let start = block.start;
    for (const { index, size } of block.members) {
      starts[index] = start;
      start += size;
    }
  }
  return starts;
}
