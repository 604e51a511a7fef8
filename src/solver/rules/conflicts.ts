export * from "../rulebook/conflicts";
