export * from "../sizes";
