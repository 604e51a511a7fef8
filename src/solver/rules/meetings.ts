export { countRepeats } from "../rounds/count-repeats";
