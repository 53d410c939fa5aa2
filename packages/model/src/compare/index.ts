export { bedsOn, overflowOf, type Beds, type Overflow } from "./beds.ts";
export { counterpartOf } from "./counterpart.ts";
export {
  compareSummaries,
  hasDiedOut,
  summarise,
  type Difference,
  type Summary,
  type SummaryDifference,
} from "./summary.ts";
export { viewObserved, type Points } from "./view-observed.ts";
export {
  canView,
  planView,
  viewSeries,
  type Period,
  type Quantity,
  type View,
  type ViewPlan,
} from "./view.ts";
