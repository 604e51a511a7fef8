export { groupsBySection } from "../rulebook/frame";
export * from "../rulebook/units";
