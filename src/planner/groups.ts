export { groupTitle, parseNames } from "./group-names";
