export { groupsBySection, structureOf as frameOf } from "./structure";
