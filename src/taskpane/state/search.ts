export { chooseScenario, movePeople, toggleLock } from "./board";
export { keepSearching, makeAnother, makeGroups, scoreExisting } from "./make";
