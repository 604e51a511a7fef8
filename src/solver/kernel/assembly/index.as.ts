export * from "./annealing.as";
export { exchange } from "./rows.as";
export * from "./state.as";
export * from "./swap.as";
